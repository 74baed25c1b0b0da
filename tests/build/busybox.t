# `make busybox`, on the tree that tests/build/small-busybox.sh leaves in $BUSYBOX_TREE.

= sedbox is BusyBox's sed, even to a shell that never looks at PATH
$ touch start && build router_defconfig busybox BUSYBOX="$BUSYBOX_TREE" CC=musl-gcc >log 2>&1 || tail log
$ cp out/busybox/busybox . && find "$BUSYBOX_TREE" -newer start && lines a b >file
$ PATH=/nowhere ./busybox sh -c '
> 	command -v sed
> 	echo hello | sed "s/.*/\U&/"
> 	echo file | xargs sed -i 1d
> 	find file -exec sed F {} \;
> 	sed -n q5 file'
| sed
| HELLO
| file
| b
? 5
$ ./busybox sed --version | grep -o sedbox
| sedbox
$ mkdir applets && cp out/busybox-sed/config.h applets && printf '#!/bin/sh\nexec %s sed "$@"\n' "$PWD/busybox" >applets/sedbox
$ chmod +x applets/sedbox && smoke-test applets

# Its help offers only options that this configuration takes.
$ ./busybox sed --help 2>&1 | awk -F '\t' '$2 ~ /^-/ { print substr($2, 2, 1) }' | sort -u | paste -s -d '\0' -
| Eefinrsuz
$ ./busybox sed -Enrsuz -i -e p -f /dev/null file && ./busybox sed -n --help | grep -o -e --quiet
| --quiet

# No arena lies in every BusyBox process.
$ size "$BUSYBOX_TREE/busybox" busybox | awk 'NR == 2 { old = $3 } NR == 3 && $3 - old > 8192'

= The help follows the configuration, and a tree without sed gains it
$ cp -pR "$BUSYBOX_TREE" tree && awk '{ sub(/^CONFIG_SED=y/, "# CONFIG_SED is not set") } 1' "$BUSYBOX_TREE/.config" >tree/.config
$ build tiny_defconfig busybox BUSYBOX="$PWD/tree" CC=musl-gcc >log 2>&1 || tail log
$ out/busybox/busybox sed --help 2>&1 | awk -F '\t' '$2 ~ /^-/ { print substr($2, 2, 1) }' | sort | paste -s -d '\0' -
| Eefn

= BUSYBOX must name a tree, and not the copy
$ build busybox
! 2 BUSYBOX must name
$ mkdir -p out/busybox/editors && : >out/busybox/editors/sed.c && build busybox BUSYBOX="$PWD/out/busybox"
! 2 must be outside
$ ls out/busybox/editors
| sed.c
