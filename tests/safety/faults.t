# In-place editing, with a fault at each system call in turn.
needs IN_PLACE STATIC strace

= Each call fails
$ sweep fail_call -i.bak

= Each call fails, without O_TMPFILE or hard links
needs seccomp
$ sweep fail_call -i.bak without tmpfile,links

= Each call fails or is terminated, for a file that takes one write, without O_TMPFILE
needs seccomp
$ prepare_edit 10
$ sweep fail_call -i without tmpfile
$ sweep terminate -i without tmpfile

= SIGTERM at each call leaves no temporary file
$ sweep terminate -i.bak

= SIGTERM at each call leaves no temporary file, without O_TMPFILE or hard links
needs seccomp
$ sweep terminate -i.bak without tmpfile,links

= No signal that can be caught leaves a temporary file, without O_TMPFILE
needs seccomp
$ try_each_signal without tmpfile

= SIGKILL at each call leaves a whole file, and nothing else while the text is being written
$ sweep kill_outright -i.bak

= SIGKILL at each call leaves a whole file, without O_TMPFILE or hard links
needs seccomp
$ sweep kill_outright -i.bak without tmpfile,links

= A signal that the caller ignores stays ignored
needs seccomp
$ echo a > f; trap '' HUP; without tmpfile strace -o trace -e inject=write:signal=HUP sed -i s/a/b/ f; cat f
| b

= The new file is synced after its last write and before the rename
needs IN_PLACE_SYNC
$ seq 50000 > f; strace -o trace sed -i y/1/x/ f
$ grep -oE '^(write|f(data)?sync|rename)' trace | grep -oE 'write|sync|rename' | uniq | head -n 3
| write
| sync
| rename

= Without the switch, nothing is synced
needs !IN_PLACE_SYNC
$ echo a > f; strace -o trace sed -i p f; grep -c '^[a-z]*sync' trace
| 0
? 1

= Each call fails, where a file without a name cannot be given one
needs seccomp
$ sweep fail_call -i without links
