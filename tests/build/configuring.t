# Choosing switches. `build` runs make with O=out; see tests/build/bin.

= tiny holds POSIX and nothing else
$ build tiny_defconfig && switches-on out/.config
| DROP_HARDENING LIST_WRAP MINIMAL_REPEATS STATIC WRITE_FILES

= router and full differ from the default as documented
$ changes() { build "$1" && grep -vxFf "$SOURCE/.config.default" out/.config | sort; }
$ changes router_defconfig
| # CONFIG_DEBUG_TRACE is not set
| # CONFIG_EXEC is not set
| # CONFIG_HINTS is not set
| # CONFIG_IN_PLACE_COPY is not set
| # CONFIG_IN_PLACE_XATTR is not set
| # CONFIG_MINIMAL_REPEATS is not set
| # CONFIG_UTF8 is not set
| CONFIG_BUSYBOX_LENIENT=y
| CONFIG_IN_PLACE_SKIP_UNCHANGED=y
$ changes full_defconfig
| CONFIG_PLAN9_SED=y
| CONFIG_PSED=y
| CONFIG_S2P=y

= Each named configuration states every switch that it can choose, so a new default cannot creep in
$ build defconfig && cmp out/.config "$SOURCE/.config.default"
$ for file in "$SOURCE"/configs/*; do build "${file##*/}" && cmp out/.config "$file"; done

= A saved configuration gets the default of a switch that it lacks, and drops an unknown one
$ build tiny_defconfig && grep -v FAST_PATHS out/.config >saved && echo CONFIG_GONE=y >>saved
$ cp saved out/.config && build "$PWD/out/config.h" && switches-on out/config.h
| DROP_HARDENING FAST_PATHS LIST_WRAP MINIMAL_REPEATS STATIC WRITE_FILES

= A switch stays off while what it depends on is off
$ build allnoconfig SWITCHES='S2P=y PSED=y CONFIG_LIST_WRAP=y' && switches-on out/.config
| LIST_WRAP
! 0 PSED stays off: it needs WRITE_FILES

= Turning on -i in the tiny configuration brings the sync with it
$ build tiny_defconfig && echo CONFIG_IN_PLACE=y >>out/.config
$ build "$PWD/out/config.h" && switches-on out/config.h | grep -o IN_PLACE_SYNC
| IN_PLACE_SYNC

= A value that is not y or n gets a warning
$ build defconfig && echo CONFIG_UTF8=0 >>out/.config && build "$PWD/out/config.h"
! 0 CONFIG_UTF8=0

= A misspelt switch is refused
$ build defconfig SWITCHES=UTF=n
! 2 UTF=n

= The last change to a switch counts
$ build allnoconfig SWITCHES='UTF8=n STATIC=y UTF8=y STATIC=n' && switches-on out/.config
| UTF8

= Kconfig that the build cannot read is refused, with its place
$ try() {
> 	printf 'config A\n\tbool "a"\n\thelp\n\t  select is a word here.\n\nconfig B\n\tbool "b"\n%b\n' "$1" >Kconfig
> 	awk -f "$SOURCE/scripts/config.awk" Kconfig
> }
$ try '\tdefault y\n\tdepends on A\ncomment "c"\n\tdepends on !A || B'
| # CONFIG_A is not set
$ for text in '\tdepends on A || B' '\tdepends on !A' '\tdefault y if A' '\tdefault A' '\tselect A' \
> 	'\tdefault y\n\tdefault n' '\tbool "b" if A' '\tdepends on C' 'if A' choice 'source "more"' \
> 	'menu "m"\n\tdepends on A' 'config A' 'config C\n\tint "c"' 'config C' \
> 	'\thelp\n\t  Text.\n\tselect A' '\tdepends on B'; do
> 	! try "$text" 2>message && grep -q ^Kconfig: message || echo "took $text"
> done
$ try '\tdefault y if A'
! 1 Kconfig:8:

= The build settles any saved configuration as Kconfig does
needs kconfig-conf
$ for seed in 1 2 3 4 5 6 7 8 9 10 11 12; do
> 	awk -v seed=$seed 'BEGIN { srand(seed) } $1 == "config" && (r = rand()) < 0.8 {
> 		printf r < 0.55 ? "CONFIG_%s=y\n" : "# CONFIG_%s is not set\n", $2
> 	}' "$SOURCE/Config.in" >.config
> 	awk -f "$SOURCE/scripts/config.awk" "$SOURCE/Config.in" .config >ours
> 	kconfig-conf --olddefconfig "$SOURCE/Config.in" >/dev/null
> 	[ "$(switches-on ours)" = "$(switches-on .config)" ] || echo "seed $seed differs"
> done

= .config.default holds the defaults of Config.in
needs kconfig-conf
$ build defconfig savedefconfig && cat out/defconfig

= savedefconfig keeps only the differences, and olddefconfig restores the rest
needs kconfig-conf
$ build defconfig savedefconfig SWITCHES=EXEC=n && cat out/defconfig
| # CONFIG_EXEC is not set
$ switches-on out/.config >before && cp out/defconfig out/.config
$ build olddefconfig >/dev/null && switches-on out/.config | cmp before

= oldconfig asks about a switch that the configuration lacks
needs kconfig-conf
$ build tiny_defconfig && grep -v _UTF8 out/.config >saved && cp saved out/.config
$ yes y | build oldconfig | grep -c 'UTF8.*NEW'
| 1

= A seed repeats a random configuration
needs kconfig-conf
$ pick() { build randconfig KCONFIG_SEED="$1" >/dev/null 2>&1 && switches-on out/.config; }
$ pick 1 >first && pick 2 >second && pick 1 | cmp first && ! cmp -s first second

= Every switch has help, and its size in its prompt
$ count() { grep -c "$1" "$SOURCE/Config.in"; }
$ [ "$(count '^	help$')" = "$(count '^config ')" ]
$ [ "$(count '^	bool ".* ([-0-9,]* bytes)"$')" = "$(count '^config ')" ]

= make help describes a few targets and names the rest, which help-all describes
$ build help >few && build help-all | awk '/^  / { print $1 }' >every
$ grep -c -E '^  (all|menuconfig|tiny_defconfig|size|deb|test|bloatcheck|test-cross) ' few
| 6
$ grep -x -e bloatcheck -e test-cross every && while read -r name; do grep -q -w -e "$name" few || echo "$name"; done <every
| bloatcheck
| test-cross
