# Idioms of boot scripts: the kernel command line, mounts, devices, modules and paths.

= A greedy prefix makes the last of two settings win
$ echo 'console=tty0 ro console=ttyAMA0' | sed 's/.*console=\([^ ]*\).*/\1/'
| ttyAMA0

= Print nothing for an absent key by branching over d
needs GNU_EXTENSIONS
$ for k in slot mode; do echo 'ro slot=b' | sed -E "s/.* $k=([^ ]*).*/\\1/;tk;d;:k"; done
| b

= Remove every copy of one argument from a boot file
needs IN_PLACE
$ echo 'ro splash console=tty1 splash quiet' > cmdline.txt
> sed -i 's/ splash//g' cmdline.txt; cat cmdline.txt
| ro console=tty1 quiet

= Turn a network boot interface id into an address
$ echo '01-02-00-5e-10-20-3f' | sed -e 's/^..-//' -e 'y/-/:/'
| 02:00:5e:10:20:3f

= Find the device of a mount point, with a comma as delimiter
$ printf '/dev/root /rom squashfs ro 0 0\n/dev/mtdblock5 /data jffs2 rw 0 0\n' > mounts
> sed -n 's,^\([^ ]*\) /data .*,\1,p' mounts
| /dev/mtdblock5

= An address with its own delimiter, so the path needs no escapes
$ printf 'a /mnt/x ext4\nb /mnt/xy vfat\n' | sed -n '\% /mnt/x %p'
| a /mnt/x ext4

= Drop pseudo file systems by type
$ printf 'proc /proc proc rw\n/dev/sda1 / ext4 rw\nrun /run tmpfs rw\n' | sed -E '/^[^ ]+ [^ ]+ (proc|sysfs|(dev)?tmpfs) /d'
| /dev/sda1 / ext4 rw

= Remove one mount option wherever it stands
$ printf 'ro,noatime\nnoatime,ro,sync\nerrors=remount-ro\n' | sed -E 's/(^|,)ro(,|$)/\1/;s/,$//'
| noatime
| noatime,sync
| errors=remount-ro

= Comment out swap entries, once
needs IN_PLACE
$ printf '/dev/a / ext4 rw\n/dev/b none swap sw\n#/dev/c none swap sw\n' > fstab
> sed -i -e '/[[:blank:]]swap[[:blank:]]/s/^[^#]/#&/' fstab; cat fstab
| /dev/a / ext4 rw
| #/dev/b none swap sw
| #/dev/c none swap sw

= Add an option to the fourth field of the root entry
$ printf '/dev/a  /  ext4  rw  0 1\n/dev/b  /x  ext4  rw  0 2\n' | sed '\, / ,s/[^ ][^ ]*/&,noatime/4'
| /dev/a  /  ext4  rw,noatime  0 1
| /dev/b  /x  ext4  rw  0 2

= Read one option of a named entry
needs GNU_EXTENSIONS
$ printf 'swap /dev/a none swap\nvault\t/dev/b\tnone\tluks,tries=5,discard\n' | sed -nr '/^vault\s/ s/.*[,[:space:]]tries=([0-9]+).*/\1/p'
| 5

= \t inside brackets is a tab, not a backslash and a t
needs GNU_EXTENSIONS
$ printf 'board\t\t: test unit 3\n' | sed -n 's/^board[ \t]*:[ \t]*//p'
| test unit 3

= An unquoted address and substitution in one word
$ printf 'cores : 2\nRevision : c03\n' | sed -n /^Rev/s/.*:.//p
| c03

= List interfaces, skipping two header lines
$ printf 'Inter-|\n face |\n    lo: 1 2\nbr-lan: 3 4\n' | sed '1,2d;s/:.*//;s/^ *//'
| lo
| br-lan

= List the members of an array
$ echo 'md1 : active raid1 sdb2[1] sda2[0](F)' | sed -e 's/.* raid[0-9]* //' -e 's/\[[0-9]*]\((.)\)\{0,1\}//g'
| sdb2 sda2

= Read a setting with clustered -ne
$ printf '# c\nNOTIFY ops\nARRAY /dev/md0\n' > md.conf; sed -ne 's/^NOTIFY  *//p' md.conf
| ops

= Get the disk of a partition under both naming schemes
$ printf 'sdb3\nnvme0n1p12\nmmcblk1p1\n' | sed -E -e 's/([0-9])p[0-9]+$/\1/' -e t -e 's/[0-9]+$//'
| sdb
| nvme0n1
| mmcblk1

= Write a label the way udev does; the backslash and x are text
$ echo 'My Disk/2' | sed -e 's/ /\\x20/g' -e 's|/|\\x2f|g'
| My\x20Disk\x2f2

= Turn key and value lines into quoted assignments
$ printf 'MAJOR=8\nDEVNAME=sda\nNAME=a b\n' | sed "s/^\([A-Z]*\)=\(.*\)/ev_\1='\2'/"
| ev_MAJOR='8'
| ev_DEVNAME='sda'
| ev_NAME='a b'

= Take driver names from an attribute walk
needs GNU_EXTENSIONS
$ printf '  DRIVERS=="sd"\n  DRIVERS==""\n  DRIVERS=="ahci"\n' | sed -n 's/^\s*DRIVERS=="\(\w\+\)"$/\1/p'
| sd
| ahci

= Use the exit status of q as a test
needs GNU_EXTENSIONS
$ echo '0 8 multipath 1 hold_io' | sed -n '/hold_io/q1' || echo holding
| holding

= A blank before the exit status and the closing brace
needs GNU_EXTENSIONS
$ printf 'x\nLinux 6.6.1\nLinux 7\n' | sed -En '/[0-9]\.[0-9]/ { p ; q 0 }'
| Linux 6.6.1

= Read a module list with comments and blank lines
$ printf '# net\nigb  # fast\n\n  vfat\n' | sed -e 's/[[:space:]]*#.*//' -e 's/^[[:space:]]*//' -e '/^$/d'
| igb
| vfat

= A needless backslash before # and a blank is ignored
needs GNU_EXTENSIONS
$ printf 'loop # x\nid: 7\n' | sed 's/\ *\#.*//;s/:\ /=/'
| loop
| id=7

= Make a command of each line that is not a comment
$ printf 'gpio-keys\n#off\nleds x=1\n' | sed '/^#/!s/^/load /'
| load gpio-keys
| #off
| load leds x=1

= List the dependencies of a module one per line
needs GNU_EXTENSIONS
$ printf 'a.ko: b.ko c.ko\nb.ko:\n' | sed -n '/^a\.ko:/{s/^[^:]*: *//;s/ /\n/g;p}'
| b.ko
| c.ko

= Take library paths from a loader listing with a script of several indented lines
$ printf '\tvdso.so.1 (0x1)\n\tlibz.so.1 => /lib/libz.so.1 (0x2)\n\t/lib/ld.so.1 (0x3)\n' | sed -n '
> 	s/ (0x[0-9a-f]*)$//;
> 	s/.*[[:blank:]]\//\//p;
> '
| /lib/libz.so.1
| /lib/ld.so.1

= The empty regex reuses the groups of the address
needs GNU_EXTENSIONS
$ printf '\tlibm.so => /lib/libm.so (0x1)\n\tlibx.so => /opt/l/libx.so (0x2)\n' | sed -nr '/.*> (\S+)\/libx\.so.*/ {s//\1/p;q}'
| /opt/l

= Drop a tuned subfolder from a library path, with an optional group
needs GNU_EXTENSIONS
$ printf '/lib/arm/fast/libc.so\n/lib/fast/libm.so\n' | sed 's#^/lib/\([a-z]*/\)\?\(fast\|tiny\)/#/lib/\1#'
| /lib/arm/libc.so
| /lib/libm.so

= Normalise slashes
$ printf '//usr///bin/\n/\n' | sed -E 's:/+:/:g; s:(.)/$:\1:'
| /usr/bin
| /

= Resolve .. with a loop
$ echo '/a/b/c/../../d/../e' | sed -e :a -e 's,/[^/.][^/]*/\.\.,,' -e ta
| /a/e

= Put a root before each name of a file list, with an empty match at the start
$ printf '/bin/sh\netc/x\n' | sed 's|^/*|stage/|'
| stage/bin/sh
| stage/etc/x

= A missing file is reported, the others are read and the status is 2
needs GNU_EXTENSIONS
$ echo a > 1; echo b > 3; sed p 1 2 3
| a
| a
| b
| b
! 2

= A dash among the files is standard input
needs GNU_EXTENSIONS
$ echo a > 1; echo b | sed 's/^/-/' 1 - 1
| -a
| -b
| -a

= Split a NUL-separated device tree property
needs GNU_EXTENSIONS
$ printf 'acme,r1\0acme,soc\0' | sed 's/\x00/\n/g'
| acme,r1
| acme,soc

= Make an identifier of a model name
needs GNU_EXTENSIONS
$ echo 'ACME Box (v2.1) ' | sed 'y/ABCEM/abcem/; s/[^a-z0-9]\+/_/g; s/_$//'
| acme_box_v2_1
