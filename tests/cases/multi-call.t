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

= --install says how to replace a name that is taken
needs native
$ mkdir bin; ln -s nowhere bin/sed; sedbox --install -s bin
! 1 bin/sed exists; -f replaces it

= --install takes BusyBox's -s, and no unknown option
needs native
$ mkdir bin; sedbox --install -s bin; [ -L bin/sed ] && echo a | bin/sed s/a/b/
| b
$ sedbox --install -x bin
! 1 unknown option -x
$ sedbox --install -s
! 1 needs a value

= --install -f replaces a file or a link, and leaves what the link led to
needs native
$ mkdir one two; echo other > one/sed; echo busybox > two/busybox; ln -s busybox two/sed
$ sedbox --install -f one && sedbox --install -sf two && echo a | one/sed s/a/b/ | two/sed s/b/c/
| c
$ cat two/busybox; find . -name '.?*'
| busybox

= --install -f never removes the old name
needs strace
$ mkdir bin; echo other > bin/sed; strace -o calls sedbox --install -s -f bin
$ grep '"bin/sed"' calls | grep -o -E '^(unlink|rename|symlink)'
| rename

= --install -f keeps what it cannot replace, and clears up after itself and a killed run
needs native
$ mkdir -p bin/sed; ln -s stale bin/.sedbox; sedbox --install -f bin
! 1 cannot write to bin/sed
$ find bin -name '.?*' -o -type d
| bin
| bin/sed

= --install -f does not replace the program with a link to itself
needs native
$ mkdir bin; cp "$SEDBOX" bin/sed; ln -s sed bin/sedbox; bin/sedbox --install -f bin
$ echo a | bin/sed s/a/b/
| b

= Links beside the program are relative, so a staged image can be moved
needs native
$ mkdir -p stage/bin; cp "$SEDBOX" stage/bin/sedbox; stage/bin/sedbox --install "$PWD/stage/bin"
$ mv stage image; readlink image/bin/sed; echo a | image/bin/sed s/a/b/
| sedbox
| b

= Links do not lead to another program named sedbox in their folder
needs native
$ mkdir bin; echo other > bin/sedbox; sedbox --install bin; echo a | bin/sed s/a/b/
| b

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

= A script or option with no applet before it gets a hint
needs HINTS
$ for word in s/a/b/ -h; do sedbox $word 2> err; echo $? $(wc -l < err) $(grep -c 'sedbox sed' err); done
| 1 2 1
| 1 2 1

= Without hints that message is one line
needs !HINTS
$ sedbox s/a/b/ 2>&1 | wc -l
| 1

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
