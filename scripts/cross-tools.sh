#!/bin/sh
# Makes a musl toolchain from Debian's cross gcc for glibc and the musl-dev package in $UNPACKED.
# Usage: cross-tools.sh SYSTEM PREFIX     SYSTEM is a name like mipsel-linux-musl.
set -eu

system=$1
prefix=$2
debian_prefix=${system%musl*}gnu${system#*musl}-

mkdir -p "$(dirname "$prefix")"

# musl's specs file expects to be installed under /usr.
awk -v root="$UNPACKED" '{ gsub("/usr/", root "/usr/"); print }' \
	"$UNPACKED/usr/lib/$system/musl-gcc.specs" >"${prefix}specs"

cat >"${prefix}gcc" <<EOF
#!/bin/sh
exec ${debian_prefix}gcc "\$@" -specs "\${0%gcc}specs"
EOF
chmod +x "${prefix}gcc"

for tool in strip objcopy nm; do
	ln -sf "$(command -v "$debian_prefix$tool")" "$prefix$tool"
done
