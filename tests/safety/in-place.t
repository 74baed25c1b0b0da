# In-place editing in hostile places, and what it keeps of a file.
needs IN_PLACE

= A full disk leaves the original whole and no stray file
needs mounts seccomp
$ mkdir disk; seq 20000 > old
$ fill='mount -t tmpfs -o size=160k none disk && cp old disk/f && sed -i y/1/x/ disk/f
>     echo "status $?"; cmp old disk/f; ls -A disk'
$ unshare -m sh -c "$fill"
| status 4
| f
! 0 space
$ without tmpfile unshare -m sh -c "$fill"
| status 4
| f
! 0 space

= A disk with room for the new text but not for a copied backup
needs mounts seccomp
$ mkdir disk; seq 20000 > old
$ without tmpfile,links unshare -m sh -c 'mount -t tmpfs -o size=160k none disk && cp old disk/f &&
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
needs STATIC uninstrumented seccomp
$ echo a > f; printf ':a\nH\nG\nb a\n' > grow
$ capped 8192 sed -i -f grow f
! 4 memory
$ capped 8192 "$SCRATCH/without" tmpfile sed -i -f grow f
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
$ echo a > f; chmod 604 f; echo old > f.bak; without tmpfile,links sed -i.bak s/a/b/ f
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

= A name of 255 bytes works without O_TMPFILE
needs seccomp
$ name=$(repeat 255 n); echo a > "$name"; without tmpfile sed -i s/a/b/ "$name"; cat "$name"
| b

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

= A user's own file keeps its set-id bits
needs other-user
$ echo a > f; chown 65534:65534 f; chmod 6755 f; as_nobody sed -i s/a/b/ f; stat -c %a f
| 6755

= The group is kept even when the owner cannot be
needs other-user
$ echo a > f; chown 0:65534 f; chmod 660 f; chgrp 654 .; chmod g+s .
$ as_nobody sed -i s/a/b/ f; stat -c '%g %a' f
| 65534 660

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
$ mkdir d; echo a > d/f; chmod 333 d; as_nobody sed -i s/a/b/ d/f; cat d/f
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

= A stranger's file with the name of a temporary file is left alone
needs seccomp
$ echo a > f; without tmpfile sh -c 'echo other > .sed$$; exec sed -i s/a/b/ f'; cat f .sed*
| b
| other

= With O_TMPFILE but no way to link it, the text is copied to a named file
needs seccomp
$ seq 20000 > f; tr 1 x < f > new; without links sed -i y/1/x/ f; cmp f new; ls -A
| f
| new

= Even without O_TMPFILE, SIGKILL in the middle of an edit leaves no temporary file
needs seccomp
$ seq 50000 > f; mkfifo pause; "$SCRATCH/without" tmpfile sed -i -e p -e '$r pause' f & exec 3> pause
$ kill -9 $!; wait $! 2> /dev/null; echo "status $?"; seq 50000 | cmp - f; ls -A
| status 137
| f
| pause

= An ordinary user can edit with no /proc
needs other-user mounts
$ echo a > f; chown 65534 f
$ unshare -m sh -c 'mount -t tmpfs none /proc && . "$TESTS/lib.sh" && as_nobody sed -i.bak s/a/b/ f'
$ cat f f.bak; ls -A
| b
| a
| f
| f.bak
