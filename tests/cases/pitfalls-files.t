# Where small seds go wrong: in-place edits, w files and write errors.

= Learn whether an in-place edit matched by writing the changed line to standard output
needs GNU_EXTENSIONS IN_PLACE WRITE_FILES
$ printf 'mtu 1500\nttl 64\n' > net.conf
> hit=$(sed -i 's/^mtu .*/mtu 1420/w /dev/stdout' net.conf); echo "[$hit]"; cat net.conf
| [mtu 1420]
| mtu 1420
| ttl 64

= w /dev/stdout must use the open stream, not reopen and truncate the log
needs GNU_EXTENSIONS WRITE_FILES
$ echo 'earlier entry' > log
> echo new | sed -n 'w /dev/stdout' >> log; cat log
| earlier entry
| new

= An edit by root keeps the owner, group and mode
needs IN_PLACE root
$ echo 'a=1' > app.conf; chown 321:654 app.conf; chmod 640 app.conf
> sed -i 's/1/2/' app.conf; stat -c '%u %g %a' app.conf; cat app.conf
| 321 654 640
| a=2

= A read-only file in a writable folder is edited and stays read-only
needs IN_PLACE
$ echo 'net:x:7:' > group; chmod 444 group
> sed -i '/^net:/s/$/relay/' group; stat -c %a group; cat group
| 444
| net:x:7:relay

= When a rename fails, sed fails, keeps the file and leaves no temporary file
needs IN_PLACE
$ echo 'a=1' > c; mkdir c.old; : > c.old/x
> sed -i.old 's/1/2/' c || echo failed; cat c; ls -A
| failed
| a=1
| c
| c.old
! 0

= Plain -i replaces the link and leaves its target alone
needs IN_PLACE
$ mkdir rom; echo 'v=1' > rom/release; ln -s rom/release release
> sed -i 's/1/2/' release; test -L release || echo plain; cat release rom/release
| plain
| v=2
| v=1

= Trim the oldest lines of a log in place
needs IN_PLACE
$ seq 5 > usage.log; sed -i '1,3d' usage.log; cat usage.log
| 4
| 5

= A detached suffix is a missing file: an error, but the real file is edited
needs GNU_EXTENSIONS IN_PLACE
$ echo a > f; sed -i .orig -e 's/a/b/' f; echo "status $?"; ls -A; cat f
| status 2
| f
| b
! 0

= A write error is noticed in a small file, whose only write happens at the end
needs IN_PLACE
$ echo 'a=1' > c
> (trap '' XFSZ; ulimit -f 0; sed -i 's/1/2/' c || echo failed) 2>&1 |
> cut -d: -f1 | grep -x -e sed -e failed; cat c; ls -A
| sed
| failed
| a=1
| c

= A failed write to standard output is an error
needs dev-full
$ echo a | sed p > /dev/full || echo failed
| failed
! 0

= Two w commands share one file
needs WRITE_FILES
$ printf 'err 1\nok\nwarn 2\n' | sed -n -e '/^err/w bad' -e '/^warn/w bad'; cat bad
| err 1
| warn 2

= With -i, line numbers and $ start again in each file
needs IN_PLACE
$ seq 3 > a; seq 4 6 > b; sed -i -e '1,2s/^/x/' -e '$s/$/z/' a b; cat a b
| x1
| x2
| 3z
| x4
| x5
| 6z

= Pipe a generated script into -f -
needs GNU_EXTENSIONS
$ echo 'ip=@IP@' > t; echo 's/@IP@/192.0.2.9/' | sed -f - t
| ip=192.0.2.9

= Output that is appended to the input is not read again
$ ulimit -f 2000; seq 3 > f; sed -n /2/p f >> f; sed -n 's/^1$/1/p' < f >> f; echo $(cat f)
| 1 2 3 2 1
$ seq 30000 > long; sed -n '/^7$/p' long >> long; grep -c '^7$' long
| 2
$ echo a > f; echo b | sed 'r f' >> f; sort -u f
| a
| b

= A w file that is also a later input does not feed itself for ever
needs WRITE_FILES
$ ulimit -f 100; lines a b > in; sed -n '/a/w out' in out; sort -u out
| a

= A folder met in the search for $ is an error, but costs no line
needs GNU_EXTENSIONS !BUSYBOX_LENIENT
$ seq 2 > a; mkdir b; echo last > c; sed '$p' a b c
| 1
| 2
| last
| last
! 4 Is a directory
$ sed -n '$=' a b
| 2
! 4 Is a directory
