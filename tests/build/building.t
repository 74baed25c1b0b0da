# Building and rebuilding. `build` runs make with O=out; see tests/build/bin.

= Plain make needs no configuration, Kconfig tools or sed, and writes only in build
needs musl-gcc
$ copy-source source && find source | sort >before
$ only-tools musl-gcc as ld strip "$(gcc -dumpmachine)-gcc"
$ PATH=$PWD/tools make -s -j2 -C source && echo abc | source/build/sed 's/b\+/\U&/'
| aBc
$ rm -r source/build && find source | sort | cmp before

= A build in another folder leaves the source alone, and redoes only what a change calls for
$ copy-source source && touch start && SOURCE=$PWD/source
$ remade() { make -j2 -C source O="$PWD/out" "$@" | awk '$1 == "CC" { print $2 }' | sort; }
$ build tiny_defconfig all CFLAGS=-O0 && find source -newer start
$ remade tiny_defconfig all CFLAGS=-O0
$ touch source/sed_applet.c && remade CFLAGS=-O0
| sed_applet.c
$ touch source/regex/regex.h && remade CFLAGS=-O0 | grep -x sed_applet.c
| sed_applet.c
$ remade CFLAGS=-O0 CPPFLAGS=-DCHANGED | grep -x libbb/main.c
| libbb/main.c

= A changed switch changes the program and its links
$ build tiny_defconfig all CFLAGS=-O0 SWITCHES=PSED=y && echo a | out/psed s/a/b/
| b
$ build tiny_defconfig all CFLAGS=-O0 && out/sedbox --list && ! [ -L out/psed ]
| sed
$ build clean && ls -A out
| .config

= O may not be a folder that make clean would harm, or that make cannot name
$ for folder in '' . "$SOURCE" / 'a b' a:b; do
> 	make -n -C "$SOURCE" O="$folder" clean 2>&1 | grep -q 'O must name' || echo "took $folder"
> done

= O and PREFIX may start with ~
$ HOME=$PWD make -s -C "$SOURCE" 'O=~/out' defconfig && ls -A out
| .config
$ HOME=/home/a make -n -C "$SOURCE" O="$PWD/out" 'PREFIX=~/b c' uninstall | grep -c '^rm.*"/home/a/b c/bin'
| 1

= Without a musl compiler, one line says what to do
$ only-tools && PATH=$PWD/tools make -s -C "$SOURCE" O="$PWD/out" 2>&1 | grep -o 'make deps\|$'
| make deps

= A flag that the compiler refuses or warns about is left out, and named
$ printf '%s\n' 'case "$*" in *-fbad*) exit 1 ;; *-fnoisy*) echo ignored >&2 ;; esac' >compiler
$ echo $(sh "$SOURCE/scripts/probe-flags.sh" . 'sh compiler' '' -Os -fbad -fnoisy -fgood)
| -Os -fgood
! 0 refuses: -fbad -fnoisy

= make deps installs only what is missing, through sudo when not root
$ only-tools && rm tools/id && printf '#!/bin/sh\necho 1000\n' >tools/id
$ printf '#!/bin/sh\necho "$@" >>%s/asked\n' "$PWD" | tee tools/sudo >tools/apt-get
$ chmod +x tools/id tools/sudo tools/apt-get
$ PATH=$PWD/tools make -s -C "$SOURCE" deps >/dev/null
$ grep 'env .* apt-get .* install' asked | grep -o -w -e musl-tools -e mawk
| musl-tools

= Without apt, make deps names the packages
$ only-tools && PATH=$PWD/tools make -s -C "$SOURCE" deps
! 0 musl-tools

= A target names the packages that it lacks
$ build mipsel UNPACKED="$PWD/nothing"
! 2 musl-dev:mipsel

= A build over its budget fails the size check
$ mkdir -p configs/tiny && printf 12345 >configs/tiny/sedbox
$ sh "$SOURCE/scripts/size.sh" . configs configs/tiny:5 >/dev/null
$ sh "$SOURCE/scripts/size.sh" . configs configs/tiny:4 >report
? 1
$ grep -o 'over by.*' report
| over by 1
