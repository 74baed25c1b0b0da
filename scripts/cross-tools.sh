#!/bin/sh
# Makes a musl toolchain from Debian's cross gcc for glibc and the musl in $UNPACKED.
# Usage: cross-tools.sh SYSTEM PREFIX [ABI_FLAG...]     SYSTEM is a name like mipsel-linux-musl.
set -eu

system=$1
prefix=$2
debian_prefix=${system%musl*}gnu${system#*musl}-
shift 2
abi_flags=$*
specs=usr/lib/$system/musl-gcc.specs

# For a machine that Debian has no musl for. The specs file goes last: it marks the work as done.
build_musl() (
	echo "Building musl for $system in $UNPACKED"
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	cd "$scratch"
	unset MAKEFLAGS CFLAGS CPPFLAGS LDFLAGS
	"$UNPACKED/src/musl/configure" --target="$system" --enable-wrapper=gcc \
		--libdir="/usr/lib/$system" --includedir="/usr/include/$system" \
		CROSS_COMPILE="$debian_prefix" CC="${debian_prefix}gcc $abi_flags" CFLAGS=-w >/dev/null
	make -s -j"$(nproc)" install-headers install-libs DESTDIR="$scratch/root"
	mv "root/$specs" specs
	cp -R root/usr "$UNPACKED"
	cp specs "$UNPACKED/$specs"
)

# Another build may be at it already.
if [ ! -e "$UNPACKED/$specs" ]; then
	flock 3
	[ -e "$UNPACKED/$specs" ] || build_musl
fi 3<"$UNPACKED"

mkdir -p "$(dirname "$prefix")"

# Another build may be using these files, so each is written aside and renamed.
draft=$prefix$$

# musl's specs file expects to be installed under /usr.
awk -v root="$UNPACKED" '{ gsub("/usr/", root "/usr/"); print }' "$UNPACKED/$specs" >"$draft"
mv "$draft" "${prefix}specs"

# Debian keeps libc.so apart from libc.a.
cat >"$draft" <<EOF
#!/bin/sh
exec ${debian_prefix}gcc $abi_flags "\$@" -L"$UNPACKED/lib/$system" -specs "\${0%gcc}specs"
EOF
chmod +x "$draft"
mv "$draft" "${prefix}gcc"

for tool in strip objcopy nm; do
	ln -sf "$(command -v "$debian_prefix$tool")" "$prefix$tool"
done
