# Other ways to link. Each program must pass the cases on POSIX's commands and on editing in place.
needs musl-gcc readelf

= Dynamic, on musl
$ build defconfig all SWITCHES=STATIC=n && readelf -l out/sedbox | grep -o 'interpreter: /lib/ld-musl'
| interpreter: /lib/ld-musl
$ smoke-test out

= Dynamic, on glibc
$ build defconfig all SWITCHES=STATIC=n CC=gcc && readelf -d out/sedbox | grep -o 'libc\.so\.6'
| libc.so.6
$ smoke-test out

= Static, on glibc, by clang
needs clang
$ build CC=clang && ! readelf -l out/sedbox | grep INTERP
! 0 Building without flags that clang refuses: -flto-partition=none
$ smoke-test out

= Hardened static PIE
$ build CFLAGS='-fPIE -fstack-protector-strong' LDFLAGS='-static-pie -Wl,-z,relro,-z,now'
$ hardening out && ! readelf -l -d out/sedbox | grep -w -e INTERP -e NEEDED
| pie relro now stack-protector
$ smoke-test out

= The default program is static, stripped and has no executable stack
$ readelf -lSW "$SEDBOX" | grep -o -E 'no sections|INTERP|DYNAMIC|RWE|GNU_STACK'
| no sections
| GNU_STACK

= Nothing calls fork, which a machine without an MMU lacks
$ nm "$SEDBOX"_unstripped | grep -o -w -e fork -e _Fork -e main
| main

= The object exports only sed_main, and works inside another program
$ build lib && nm -g --defined-only out/sedbox.o | cut -d ' ' -f 3
| sed_main
$ musl-gcc -static -o multicall "$SOURCE/examples/multicall.c" out/sedbox.o
$ ./multicall hello | ./multicall sed -E 's/(\w+), (\w+)/\u\2, \1/'
| World, hello
$ lines a b >file && ./multicall sed -i 1d file && ./multicall sed q5 file
| b
? 5
$ ./multicall sed s/a
! 1 sed:

= The object suits a position-independent program on glibc
$ build router_defconfig lib SWITCHES=STATIC=n CC=gcc
$ gcc -fPIE -pie -o multicall "$SOURCE/examples/multicall.c" out/sedbox.o
$ ./multicall hello | ./multicall sed s/hello/goodbye/
| goodbye, world

= A second call of sed_main starts afresh
$ build tiny_defconfig lib && echo a >file && cat >twice.c <<'END'
> int sed_main(int argc, char **argv);
> int main(void)
> {
> 	char *first[] = { "sed", "-n", "h;p", "file", 0 };
> 	char *second[] = { "sed", "x;s/^/held:/", "file", 0 };
> 	return sed_main(4, first) || sed_main(3, second);
> }
> END
$ musl-gcc -static -o twice twice.c out/sedbox.o && ./twice
| a
| held:

= bloatcheck names the symbols that a switch adds
$ build tiny_defconfig bloatcheck
! 2 make baseline
$ build baseline && build bloatcheck | awk 'NR > 1 { print $1, $NF }'
| The +0
$ build tiny_defconfig bloatcheck SWITCHES=UTF8=y | awk '$1 ~ /^utf8_decode/ { print $2, ($4 > 0) }'
| 0 1
