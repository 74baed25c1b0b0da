# One binary, several names.

= The applet may be the first argument
$ echo a | sedbox sed s/a/b/
| b

= sedbox alone prints its applets
$ sedbox 2>&1 | grep -qw sed

= --list prints one applet a line
needs !PSED !PLAN9_SED
$ sedbox --list
| sed

= --list prints the optional applets too
needs S2P PLAN9_SED
$ sedbox --list | sort
| 9sed
| psed
| s2p
| sed

= --install links each applet
needs native
$ mkdir bin; sedbox --install bin; sedbox --list | sort > applets; ls bin | cmp - applets
$ echo a | bin/sed s/a/b/
| b

= Links made through a relative path work
needs native
$ mkdir bin; cp "$SEDBOX" sedbox; ./sedbox --install bin; cd /; echo a | "$OLDPWD/bin/sed" s/a/b/
| b

= --install fails without a folder to fill
$ sedbox --install
! 1 needs a value
$ sedbox --install missing 2> err && echo accepted; test -s err

= --install leaves another program of the same name alone
needs native
$ mkdir bin; echo other > bin/sed; sedbox --install bin 2> /dev/null; cat bin/sed
| other

= --install knows its own links, however they are spelt
needs native
$ mkdir bin; cp "$SEDBOX" bin/sedbox; ln -s sedbox bin/sed; bin/sedbox --install bin
$ cd bin; ../bin/sedbox --install .

= --install makes the other links when one name is taken
needs native PSED
$ mkdir bin; echo other > bin/sed; sedbox --install bin
! 1 bin/sed
$ echo a | bin/psed s/a/b/
| b

= An unknown name acts as sed
needs native
$ for name in gsed sed.static; do ln -s "$SEDBOX" $name; echo a | ./$name s/a/b/; done
| b
| b

= An unknown applet as the first argument is refused
$ refuses sedbox awk

= psed is refused when it is not built
needs !PSED
$ refuses psed p; refuses 'sedbox psed' p

= s2p is refused when it is not built
needs !S2P
$ refuses s2p p; refuses 'sedbox s2p' p

= 9sed is refused when it is not built
needs !PLAN9_SED
$ refuses 9sed p; refuses 'sedbox 9sed' p

= It runs in an empty root
needs STATIC chroot
$ cp "$SEDBOX" sedbox; echo a | chroot . /sedbox sed s/a/b/
| b
$ mkdir bin; chroot . /sedbox --install /bin; echo a | chroot . /bin/sed s/a/c/
| c

= The /dev/std* names work with no /dev
needs STATIC GNU_EXTENSIONS WRITE_FILES chroot
$ cp "$SEDBOX" sed; echo a > f
$ echo in | chroot . /sed -n -e 'w /dev/stdout' -e 'w /dev/stderr' -e 'r /dev/stdin' f 2> err; cat err
| a
| in
| a
$ echo p | chroot . /sed -f /dev/stdin f
| a
| a

= -i works with no /proc
needs STATIC IN_PLACE chroot
$ cp "$SEDBOX" sed; echo a > f; chroot . /sed -i.bak s/a/b/ f; cat f f.bak; ls -A
| b
| a
| f
| f.bak
| sed
