# What is synced, and when. `make test-boot` shows that this is enough.
needs IN_PLACE strace

= The new file is synced before the rename, and its folder after
needs IN_PLACE_SYNC
$ seq 50000 > f; strace -y -o trace sed -i y/1/x/ f; changes_in trace
| write sync rename sync:.

= A folder is synced once for a run of its files
needs IN_PLACE_SYNC
$ mkdir d e; for f in d/a d/b e/a d/c; do echo a > $f; done
$ strace -y -o trace sed -i s/a/b/ d/a d/b e/a d/c; changes_in trace
| write sync rename write sync rename write sync sync:./d rename write sync sync:./e rename sync:./d

= A backup in another folder is stored before the file is replaced
needs IN_PLACE_SYNC
$ mkdir saved; echo a > f; strace -y -o trace sed -i'saved/*' s/a/b/ f; changes_in trace
| write sync sync:./saved rename sync:.

= The folder is synced after q
needs IN_PLACE_SYNC
$ seq 3 > f; seq 3 > g; strace -y -o trace sed -i 2q f g; changes_in trace
| write sync rename sync:.

= Files already edited are synced when a later one stops the run
needs IN_PLACE_SYNC
$ echo a > f; mkdir d; strace -y -o trace sed -i s/a/b/ f d
! 4 regular
$ grep -v '^write(2' trace > edits; changes_in edits
| write sync rename sync:.

= A folder that cannot be synced gives status 4
needs IN_PLACE_SYNC
$ echo a > f; strace -o trace -e inject=fsync:error=EIO:when=2 sed -i s/a/b/ f
! 4

= A file system with nothing to sync is no obstacle
$ echo a > f; strace -o trace -e inject=fsync:error=EINVAL sed -i s/a/b/ f; cat f
| b

= A folder that cannot be read is synced with everything else
needs IN_PLACE_SYNC other-user
$ mkdir d; echo a > d/f; chown 65534:65534 d/f; chmod 333 d
$ as_nobody strace -y -o trace -e inject=sync:retval=0 sed -i s/a/b/ d/f; changes_in trace
| write sync rename sync-all

= Under -c the new text is stored before the old is touched
needs IN_PLACE_SYNC IN_PLACE_COPY
$ echo a > f; strace -y -o trace sed -ci s/a/long/ f; changes_in trace
| write sync sync:. write sync:./f write sync:./f sync:.

= Without the switch, nothing is synced
needs !IN_PLACE_SYNC
$ echo a > f; strace -y -o trace sed -i p f; changes_in trace
| write rename
