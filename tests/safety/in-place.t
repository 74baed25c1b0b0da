# In-place editing in hostile places, and what it keeps of a file.
needs IN_PLACE

= Room for one more copy is enough
needs mounts
$ mkdir disk; seq 30000 > old; tr 1 x < old > new
$ unshare -m sh -c 'mount -t tmpfs -o size=400k none disk && cp old disk/f &&
>     sed -i.bak y/1/x/ disk/f && cmp new disk/f && cmp old disk/f.bak'

= The new text is written once
needs strace
$ seq 30000 > f; strace -o trace sed -i y/1/x/ f
$ awk '/^write/ { total += $NF } END { print total }' trace; wc -c < f
| 168894
| 168894

= A full disk leaves the original whole and no stray file
needs mounts
$ mkdir disk; seq 20000 > old
$ unshare -m sh -c 'mount -t tmpfs -o size=160k none disk && cp old disk/f &&
>     sed -i y/1/x/ disk/f; echo "status $?"; cmp old disk/f; ls -A disk'
| status 4
| f
! 0 space

= A disk with room for the new text but not for a copied backup
needs mounts seccomp
$ mkdir disk; seq 20000 > old
$ without links unshare -m sh -c 'mount -t tmpfs -o size=160k none disk && cp old disk/f &&
>     sed -i.bak 1q disk/f; echo "status $?"; cmp old disk/f; ls -A disk'
| status 4
| f
! 0 space

= A limit on file size cuts a write short, and the original stays
$ seq 50000 > old; cp old f; (trap '' XFSZ; ulimit -f 100; sed -i y/1/x/ f)
! 4
$ cmp old f; ls -A
| f
| old

= Running out of memory leaves the original whole and no stray file
needs STATIC uninstrumented
$ echo a > f; printf ':a\nH\nG\nb a\n' > grow
$ capped 8192 sed -i -f grow f
! 4 memory
$ cat f; ls -A
| a
| f
| grow

= One file's failure harms no other
$ echo a > f; echo a > g; echo a > h; mkdir -p g.bak/full; sed -i.bak s/a/b/ f g h
! 4
$ cat f g h; ls -A
| b
| a
| a
| f
| f.bak
| g
| g.bak
| h

= Where there are no hard links, the backup is a copy with the original's mode
needs seccomp
$ echo a > f; chmod 604 f; echo old > f.bak; without links sed -i.bak s/a/b/ f
$ cat f f.bak; stat -c %a f f.bak; ls -A
| b
| a
| 604
| 604
| f
| f.bak

= A backup never writes through a link that has its name
$ echo a > f; echo other > other; ln -s other f.bak; sed -i.bak s/a/b/ f; cat other f.bak
| other
| a

= A backup that is already a hard link to the file is kept, with no stray file
$ echo a > f; ln f f.bak; sed -i.bak s/a/b/ f; cat f f.bak; ls -A
| b
| a
| f
| f.bak

= A name of 255 bytes works
$ name=$(repeat 255 n); echo a > "$name"; sed -i s/a/b/ "$name"; cat "$name"; ls -A | wc -l
| b
| 1

= A backup whose name would be too long leaves the file alone
$ name=$(repeat 255 n); echo a > "$name"; sed -i.bak s/a/b/ "$name"
! 4
$ cat "$name"; ls -A | wc -l
| a
| 1

= Many files are edited with few descriptors
$ for n in $(seq 40); do echo a > f$n; done; (ulimit -n 16; sed -i s/a/b/ f*); cat f* | uniq
| b

= Set-id bits survive with the owner
needs root
$ echo a > f; chown 321:654 f; chmod 6755 f; sed -i s/a/b/ f; stat -c '%u %g %a' f
| 321 654 6755

= Set-id bits go when the owner cannot be kept
needs other-user
$ echo a > f; chmod 6755 f; as_nobody sed -i s/a/b/ f; stat -c '%u %a' f; cat f
| 65534 755
| b
! 0 owner

= A user's own file keeps its set-id bits
needs other-user
$ echo a > f; chown 65534:65534 f; chmod 6755 f; as_nobody sed -i s/a/b/ f; stat -c %a f
| 6755

= The group is kept even when the owner cannot be
needs other-user
$ echo a > f; chown 0:65534 f; chmod 660 f; chgrp 654 .; chmod g+s .
$ as_nobody sed -i s/a/b/ f; stat -c '%g %a' f
| 65534 660
! 0 owner

= Extended attributes are kept
needs IN_PLACE_XATTR xattrs native
$ echo a > f; setfattr -n user.empty f; setfattr -n user.long -v "$(repeat 2000 x)" f
$ getfattr -d f > before; sed -i s/a/b/ f; getfattr -d f | cmp - before; grep -c = before
| 2

= The attributes of a read-only file are kept
needs IN_PLACE_XATTR xattrs other-user
$ echo a > f; setfattr -n user.tag -v kept f; chown 65534:65534 f; chmod 444 f
$ as_nobody sed -i s/a/b/ f; getfattr --only-values -n user.tag f
% kept

= An access control list is kept
needs IN_PLACE_XATTR acls native
$ echo a > f; setfacl -m u:321:rw,g::- f; getfacl -n f > before
$ sed -i s/a/b/ f; getfacl -n f | cmp - before

= A file gains no access control list from its folder
needs IN_PLACE_XATTR acls native
$ echo a > f; chmod 640 f; setfacl -d -m u:321:rw .; getfacl -n f > before
$ sed -i s/a/b/ f; getfacl -n f | cmp - before

= Without the switch, the loss of an access control list draws a warning
needs !IN_PLACE_XATTR acls
$ echo a > f; setfacl -m u:321:rw f; sed -i s/a/b/ f; cat f
| b
! 0 permissions

= Capabilities and signatures, which belong to the old text, are not kept
needs IN_PLACE_XATTR xattrs root native
$ echo a > f; setfattr -n security.capability -v 0x0100000200200000000000000000000000000000 f
$ setfattr -n security.ima -v 0x0401 f; setfattr -n security.imaginary -v 1 f
$ sed -i s/a/b/ f; getfattr -m '^security\.(cap|ima)' f | grep ^security
| security.imaginary

= Under fakeroot, a dynamic build keeps the pretended owner
needs !STATIC fakeroot glibc other-user
$ as_nobody fakeroot sh -c 'echo a > f; chown 12:34 f; sed -i s/a/b/ f; stat -c %u:%g f'
| 12:34

= In a sticky folder, a stranger's file is refused with nothing left or replaced
needs other-user
$ mkdir -m 1777 d; echo a > d/f; chmod 666 d/f; as_nobody sed -i.bak s/a/b/ d/f
! 4 edit
$ ls -A d
| f
$ echo older > d/f.bak; chown 65534 d/f.bak; as_nobody sed -i.bak s/a/b/ d/f
! 4 edit
$ cat d/f d/f.bak; ls -A d
| a
| older
| f
| f.bak

= The backup of a stranger's file replaces the user's own in a sticky folder
needs other-user
$ mkdir -m 1777 d; echo a > f; chmod 666 f; echo older > d/f; chown 65534 d/f
$ as_nobody sed -i'd/*' s/a/b/ f; cat f d/f; ls -A d
| b
| a
| f
! 0 owner

= The links in /dev to the standard descriptors are refused, by whatever path
needs STATIC chroot
$ mkdir dev other; cp "$SEDBOX" sed; echo a > f; ln -s dev alias
$ for name in stdin stdout stderr; do ln -s /f dev/$name; done
$ for path in /dev/stdin /dev/stdout /dev/stderr dev//stdin alias/stdout; do
>     chroot . /sed -i p $path; echo $?
> done | uniq
| 4
! 0 regular
$ cat f; readlink dev/* | uniq; echo a > other/stdin; chroot . /sed -i s/a/b/ other/stdin; cat other/stdin
| a
| /f
| b

= Running out of descriptors leaves no stray file
needs uninstrumented STATIC
$ echo a > f; (exec <&-; ulimit -n 4; exec sed -i s/a/b/ f)
! 4
$ cat f; ls -A
| a
| f

= A bind-mounted file is named as busy, and stays as it was
needs mounts
$ echo a > real; : > f
$ unshare -m sh -c 'mount --bind real f && sed -i s/a/b/ f'
! 4 busy
$ cat real f; ls -A
| a
| f
| real

= A read-only file system is named, and the file stays
needs mounts
$ mkdir d; echo a > d/f
$ unshare -m sh -c 'mount --bind d d && mount -o remount,bind,ro d && sed -i s/a/b/ d/f'
! 4 ead-only
$ cat d/f
| a

= A folder without write permission is named as such, and the file stays
needs other-user
$ mkdir d; echo a > d/f; chmod 666 d/f; as_nobody sed -i s/a/b/ d/f
! 4 ermission
$ cat d/f
| a

= A folder that can be written but not listed is no obstacle
needs other-user
$ mkdir d; echo a > d/f; chown 65534:65534 d/f; chmod 333 d; as_nobody sed -i s/a/b/ d/f; cat d/f
| b

= A FIFO is refused without waiting for a writer
$ mkfifo f; sed -i p f
! 4 regular
$ test -p f; ls -A
| f

= A device is refused
needs devices
$ mknod f c 1 3; sed -i p f
! 4 regular
$ test -c f; ls -A
| f

= A folder is refused
$ mkdir f; sed -i p f
! 4 regular

= --follow-symlinks opens the path that it resolved, not the link
needs LONG_OPTIONS strace
$ echo a > target; ln -s target link; strace -o trace sed -i --follow-symlinks s/a/b/ link
$ grep '^open' trace | grep -oE '(target|link)"'
| target"

= A group that cannot be kept passes its rights to no other
needs other-user
$ echo a > f; chown 65534:654 f; chmod 2660 f; as_nobody sed -i s/a/b/ f; stat -c '%g %a' f
| 65534 600
! 0 owner

= A stranger's file with the name of a temporary file is left alone
$ echo a > f; sh -c 'echo other > .sed$$; exec sed -i s/a/b/ f'; cat f .sed*
| b
| other

= An ordinary user can edit with no /proc
needs other-user mounts
$ echo a > f; chown 65534:65534 f
$ unshare -m sh -c 'mount -t tmpfs none /proc && . "$TESTS/lib.sh" && as_nobody sed -i.bak s/a/b/ f'
$ cat f f.bak; ls -A
| b
| a
| f
| f.bak
