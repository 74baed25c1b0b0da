# Each recipe's own commands, run with its system's flags by a stand-in from tests/build/recipes.
# A recipe must leave the file unstripped. Once stripped, it may exceed the static budget only by what
# hardening and dynamic linking cost, which is less than -O2 would.

= OpenWrt
$ build tools-mips && cross=$PWD/out/mips/tools/mips-linux-musl- && mkdir work
$ make -s -j2 -C "$SOURCE/contrib/openwrt/sedbox" TOPDIR="$TESTS/build/recipes/openwrt" \
> 	WORK="$PWD/work" TARGET_CROSS="$cross" CONFIG_SEDBOX_CONFIG='"router"'
$ program=work/root/usr/bin/sedbox && hardening $program
| pie relro now stack-protector
$ readelf -A -d $program | grep -o -e MIPS16 -e '^FP ABI.*' -e 'libc\.so'
| libc.so
| FP ABI: Soft float
| MIPS16
$ "${cross}strip" $program && fits $program mips16/router 130
$ echo a >file && qemu-mips "$UNPACKED/usr/lib/mips-linux-musl/libc.so" $program sed -i 's/a\+/\U&/' file && cat file
| A

= Buildroot
$ mkdir -p root/bin && ln -s busybox root/bin/sed && make -s -j2 -f "$TESTS/build/recipes/buildroot.mk"
$ hardening root/bin/sedbox && readelf -l root/bin/sedbox | grep -o -w INTERP
| pie relro now stack-protector
| INTERP
$ strip root/bin/sedbox && fits root/bin/sedbox configs/router 130 && smoke-test package/build
$ echo a | root/bin/sed s/a/b/
| b

= Buildroot, with static libraries and another configuration
$ make -s -j2 -f "$TESTS/build/recipes/buildroot.mk" BR2_STATIC_LIBS=y \
> 	BR2_PACKAGE_SEDBOX_CONFIG='"tiny"' BR2_PACKAGE_SEDBOX_SWITCHES='"IN_PLACE=y"'
$ hardening root/bin/sedbox && ! readelf -l root/bin/sedbox | grep INTERP
| relro stack-protector
$ switches-on package/build/.config | grep -o -w -e DROP_HARDENING -e GNU_EXTENSIONS -e IN_PLACE
| IN_PLACE
$ echo a | root/bin/sed s/a/b/
| b

= Yocto
$ sh "$TESTS/build/recipes/yocto.sh" && hardening root/bin/sedbox
| pie relro now stack-protector
$ readelf -SW -d root/bin/sedbox | grep -o -w -e .debug_info -e GNU_HASH -e TEXTREL -e .note.gnu.build-id | sort -u
| .debug_info
| .note.gnu.build-id
| GNU_HASH
$ ! grep -c -a -e "$SOURCE" -e "$PWD" root/bin/sedbox && find root ! -type d ! -name '*.1'
| 0
| root/bin/sedbox
$ strip root/bin/sedbox && fits root/bin/sedbox configs/default 130 && smoke-test out

= Alpine, whose gcc has the stack protector and full RELRO built in
$ printf '#!/bin/sh\nexec musl-gcc -fstack-protector-strong -Wl,-z,now "$@"\n' >cc && chmod +x cc
$ export CC=$PWD/cc CFLAGS='-Os -fstack-clash-protection -Wformat -Werror=format-security' \
> 	LDFLAGS=-Wl,--as-needed,-O1,--sort-common MAKEFLAGS='-s -j2'
$ (startdir=$SOURCE/contrib/alpine srcdir=$PWD/src pkgdir=$PWD/root && . "$startdir/APKBUILD" && build && check && package)
$ hardening root/usr/bin/sedbox && find root ! -type d ! -name '*.1' | sort
| pie relro now stack-protector
| root/usr/bin/sed
| root/usr/bin/sedbox
$ strip root/usr/bin/sedbox && fits root/usr/bin/sedbox configs/default 130 && smoke-test src/build

= The recipes state the version and the licence that the source has
$ version=$(awk '$1 == "VERSION" { print $3 }' "$SOURCE/Makefile") && cd "$SOURCE/contrib"
$ grep -q "^pkgver=$version$" alpine/APKBUILD && grep -q "^PKG_VERSION:=$version$" openwrt/sedbox/Makefile
$ grep -q "LICENSE;md5=$(md5sum <../LICENSE | cut -c 1-32)" yocto/recipes-*/sedbox/sedbox_"$version".bb
$ notice=$(awk '/^ \*\// { exit } NR > 3' ../libbb/unicode_data.h | md5sum | cut -c 1-32)
$ grep -q "unicode_data.h;.*;md5=$notice" yocto/recipes-*/sedbox/*.bb
