# What a packager gives the build. `build` runs make with O=out; see tests/build/bin.
# Debian's gcc makes PIE and RELRO by default, but no stack protector.
needs musl-gcc readelf

= Only a static configuration drops the compiler's default hardening, and only by its switch
$ hardening "${SEDBOX%/*}"
| none
$ build tiny_defconfig all SWITCHES=DROP_HARDENING=n && hardening out && ! readelf -l out/sedbox | grep INTERP
| pie relro
$ echo a | out/sed s/a/b/
| b
$ build tiny_defconfig all SWITCHES='STATIC=n DROP_HARDENING=y' && hardening out
| pie relro
! 0 it needs STATIC

= Hardening in CC wins, whether the program is static or dynamic
$ for static in y n; do
> 	build tiny_defconfig all SWITCHES=STATIC=$static CC='musl-gcc -fstack-protector-strong -Wl,-z,relro'
> 	hardening out
> done
| relro stack-protector
| pie relro stack-protector

= Hardening in a compiler wrapper wins
$ printf '#!/bin/sh\nexec musl-gcc -fstack-protector-strong -fPIE -pie -Wl,-z,now "$@"\n' >cc && chmod +x cc
$ build tiny_defconfig all CC="$PWD/cc" && hardening out && echo a | out/sed s/a/b/
| pie relro now stack-protector
| b

= Hardening in a specs file, in CPPFLAGS or spelt -zrelro wins
$ printf '*self_spec:\n+ -pie\n' >pie.specs
$ build tiny_defconfig all CPPFLAGS=-fstack-protector-all LDFLAGS="-zrelro -specs=$PWD/pie.specs" && hardening out
| pie relro stack-protector

= Hardening in a wrapper of Clang is seen, and its defaults are not taken for a request
needs clang
$ printf '#!/bin/sh\nexec clang -fstack-clash-protection -fPIE "$@"\n' >cc && chmod +x cc
$ for compiler in clang ./cc; do sh "$SOURCE/scripts/probe-traits.sh" $compiler | grep asked; done
| asked-pie
| asked-stack-clash

= A configuration saved before the switch existed builds as it did
$ build tiny_defconfig && grep -v -e DROP_HARDENING -e MIPS16 out/.config >saved && cp saved out/.config
$ build && hardening out
| none

= A STRIP that is named is all that is done to the file
$ build tiny_defconfig install STRIP=true DESTDIR="$PWD/root" && cmp root/usr/local/bin/sedbox out/sedbox_unstripped
$ strip root/usr/local/bin/sedbox && echo a | root/usr/local/bin/sedbox sed s/a/b/
| b
$ build STRIP=false
! 2 sedbox
$ [ ! -e out/sedbox ]

= A distribution's -O2 yields to the level for size, but a level for debugging and OPTIMIZE do not
$ level() { build V=1 --no-silent tiny_defconfig "$PWD/out/obj/libbb/main.o" "$@" | grep -o ' -O[0-9a-z]' | tail -n 1; }
$ echo $(level CFLAGS=-O2) $(level CFLAGS='-O2 -Og') $(level CFLAGS=-O0 OPTIMIZE=-O2)
| -Oz -Og -O2

= A linker warning that names a temporary file costs no flag
$ build tiny_defconfig "$PWD/out/mipsel/tiny/sed" CFLAGS=-msoft-float 2>log && grep -q 'uses -mhard-float' log
$ ! grep refuses log && grep -o -e '-Oz -flto' out/mipsel/tiny/obj/flags
| -Oz -flto

= RELRO does not pad a static MIPS16 program to 64 KiB, and static PIE runs on MIPS
$ build "$PWD/out/mips/tiny/sed" CFLAGS='-mips16 -fPIC' LDFLAGS='-znow -zrelro' && hardening out/mips/tiny
| pie relro now
$ [ "$(wc -c <out/mips/tiny/sedbox)" -lt 50000 ] && echo a | qemu-mips out/mips/tiny/sed s/a/b/
| b

= A static MIPS program with fast paths starts when every function checks its stack
$ build "$PWD/out/mips/router/sed" CFLAGS=-fstack-protector-all && echo a | qemu-mips out/mips/router/sed s/a/b/
| b

= Such a program builds beside a <string.h> that defines memset inline, as a fortified one does
$ mkdir fortified; cat > fortified/string.h <<'END'
> #pragma once
> #include_next <string.h>
> extern inline __attribute__((always_inline, gnu_inline)) void *memset(void *to, int c, size_t n)
> { return __builtin_memset(to, c, n); }
> END
$ build "$PWD/out/mips/router/sed" CPPFLAGS="-isystem $PWD/fortified" && echo a | qemu-mips out/mips/router/sed s/a/b/
| b

= MIPS16 makes MIPS16 code on MIPS, and changes nothing elsewhere
$ build tiny_defconfig all mips SWITCHES=MIPS16=y && readelf -A out/mips/sedbox_unstripped | grep -o -e '^FP ABI.*' -e MIPS16
| FP ABI: Soft float
| MIPS16
$ cp out/sedbox with && build tiny_defconfig all && cmp with out/sedbox
$ mips-linux-gnu-objdump -d out/mips/sedbox_unstripped | grep -c '\$f[0-9]'
| 0
? 1
