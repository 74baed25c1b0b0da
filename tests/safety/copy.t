# -c, where a file cannot be renamed over, and where the overwriting goes wrong.
needs IN_PLACE_COPY

= A bind-mounted file is refused with a hint, and edited with -c
needs mounts
$ echo a > real; : > f
$ unshare -m sh -c 'mount --bind real f && sed -i s/a/b/ f'
! 4 -c
$ unshare -m sh -c 'mount --bind real f && sed -ci s/a/b/ f'; cat real; ls -A
| b
| f
| real

= So is a file laid over a read-only root
needs mounts
$ mkdir root tmp; echo a > real; : > root/f; export TMPDIR=$PWD/tmp
$ lay='mount --bind root root && mount -o remount,bind,ro root && mount --bind real root/f'
$ unshare -m sh -c "$lay && sed -i s/a/b/ root/f"
! 4 -c
$ unshare -m sh -c "$lay && sed -ci s/a/b/ root/f"; cat real; ls -A tmp
| b

= In a folder that cannot be written, the text is made in TMPDIR
needs other-user
$ mkdir d; echo a > d/f; chmod 666 d/f; as_nobody sed -i s/a/b/ d/f
! 4 -c
$ as_nobody env TMPDIR=missing sed -ci s/a/b/ d/f
! 4 missing
$ as_nobody env TMPDIR=. sed -ci s/a/b/ d/f; cat d/f; stat -c %u d/f; ls -A . d
| b
| 0
| .:
| d
|
| d:
| f

= A file that cannot be written stops the run, and one that cannot be read is passed over
needs other-user
$ echo a > f; echo a > g; chmod 666 g; as_nobody sed -ci s/a/b/ f g
! 4 ermission
$ chmod 600 f; as_nobody sed -ci s/a/c/ f g
! 2 ermission
$ cat f g
| a
| c

= A lack of room is found before the old text is touched, with fallocate or without
needs mounts seccomp other-user
$ mkdir disk; seq 20000 > old; as_nobody true
$ fill='mount -t tmpfs -o size=160k,mode=755 none disk && cp old disk/f && chmod 666 disk/f
>     . "$TESTS/lib.sh"; as_nobody env TMPDIR=. sed -ci "s/^/padding/" disk/f
>     echo "status $?"; cmp old disk/f; ls -A'
$ unshare -m sh -c "$fill"
| status 4
| disk
| old
! 0 space
$ without fallocate unshare -m sh -c "$fill"
| status 4
| disk
| old
! 0 space

= So is a lack of room for the holes of a sparse file
needs mounts
$ mkdir disk; echo a > old; truncate -s 100k old
$ unshare -m sh -c 'mount -t tmpfs -o size=160k none disk && cp --sparse=always old disk/f &&
>     sed -ci s/a/b/ disk/f; echo "status $?"; cmp old disk/f; ls -A disk'
| status 4
| f
! 0 space

= If the overwriting fails, the new text and the backup are kept
needs strace
$ seq 5000 > f; cp f old; tr 1 x < f > new
$ strace -o trace -P "$PWD/f" -e inject=write:error=EIO:when=2 sed -ci.bak y/1/x/ f 2> message
? 4
$ cmp "$(awk '/kept in/ { print $NF }' message)" new && cmp f.bak old

= So is the new text in TMPDIR, if what was added to the file cannot be taken back
needs mounts strace
$ mkdir disk; echo a > real; export TMPDIR=$PWD/disk; mkdir root; : > root/f
$ unshare -m sh -c 'mount -t tmpfs none disk && mount --bind root root &&
>     mount -o remount,bind,ro root && mount --bind real root/f &&
>     strace -o trace -e inject=write:error=ENOSPC:when=2 -e inject=/ftruncate:error=ENOSPC \
>         sed -ci s/a/long/ root/f; echo "status $?"; cat disk/.sed*'
| status 4
| long
! 0 kept in

= A backup that would take the file's own name stops the edit
$ echo a > f; sed -ci'./*' s/a/b/ f
! 4 name
$ cat f; ls -A
| a
| f

= A user's own file keeps its set-id bits
needs other-user
$ echo a > f; chown 65534:65534 f; chmod 6755 f; as_nobody sed -ci s/a/b/ f; stat -c %a f
| 6755

= Another's file loses them, with a warning
needs other-user
$ echo a > f; chmod 4777 f; as_nobody sed -ci s/a/b/ f; stat -c %a f
| 777
! 0 permissions

= A backup that the folder cannot take stops the edit, with nothing left in TMPDIR
needs other-user
$ mkdir d; echo a > d/f; chmod 666 d/f; as_nobody env TMPDIR=. sed -ci.bak s/a/b/ d/f
! 4 d/f.bak
$ cat d/f; ls -A; ls -A d
| a
| d
| f

= A stranger's file in a sticky folder is edited, and keeps its owner
needs other-user
$ mkdir -m 1777 d; echo a > d/f; chmod 666 d/f; as_nobody sed -ci s/a/b/ d/f
$ cat d/f; stat -c %u d/f; ls -A d
| b
| 0
| f

= The backup of a symbolic link is a copy of the old text
$ seq 2 > f; ln -s f soft; sed -ci.bak 1d soft; cat f soft.bak; readlink soft; test ! -h soft.bak
| 2
| 1
| 2
| f

= The script reads the old text of the file that it edits
$ seq 2 > f; sed -ci '1r f' f; cat f
| 1
| 1
| 2
| 2

= /dev/stdin is refused, and what it leads to stays
needs STATIC chroot
$ mkdir dev; cp "$SEDBOX" sed; echo a > f; ln -s /f dev/stdin; chroot . /sed -ci p /dev/stdin
! 4 regular
$ cat f
| a
