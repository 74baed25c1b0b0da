# A message writes a byte that cannot be seen as l would, and knows a Windows line end.

= An unknown command is named
$ sed "$(printf '\033')"
! 1 '\033'
$ sed "$(printf 'p;\a')"
! 1 '\a'
$ sed "$(printf '\177')"
! 1 '\177'
$ printf 'p\n\0\n' > s; sed -f s
! 1 '\000'

= A no-break space, as pasted from a web page, is named by its first byte
$ sed "$(printf '1\302\240p')"
! 1 \302

= A flag of s, a delimiter and a label are named
$ sed "$(printf 's/a/b/\b')"
! 1 '\b'
$ sed "$(printf 's\001a\001b')"
! 1 '\001'
$ echo a | sed "$(printf 'b x\001y')"
! 4 x\001y

= A CR after a command is named
needs !BUSYBOX_LENIENT
$ sed "$(printf 'p\r')"
! 1 '\r'
$ sed "$(printf 's/a/b/g\r')"
! 1 '\r'

= An option and an applet are named
$ sed "$(printf -- '-n\r')" p
! 1 -\r
$ sedbox "$(printf 'sed\r')" p
! 1 sed\r

= The name of an input or a script file is written visibly
$ sed p "$(printf 'f\r')"
! 2 f\r:
$ sed p "$(printf 'a\nb\tc\033d\177')"
! 2 a\nb\tc\033d\177
$ sed -f "$(printf 's\r')"
! 4 s\r:
$ name=$(printf 's\001'); echo k > "$name"; sed -f "$name"
! 1 file s\001 line 1

= So is the name of a w file
needs WRITE_FILES
$ sed "$(printf 'w missing/f\r')"
! 4 missing/f\r

= So is the name of a file to edit, and of its backup
needs IN_PLACE
$ cr=$(printf '\r'); echo a > f; sed -i p "f$cr"
! 2 f\r
$ mkdir "d$cr"; sed -i p "d$cr"
! 4 d\r
$ sed -i"missing$cr/*" p f
! 4 missing\r/f

= No control character reaches the terminal
$ odd=$(printf '\033[2J\a\b\r\177'); { sed "p;$odd"; sed p "$odd"; sed -f "$odd"; } 2> err
? 4
$ grep -c '^sed: ' err; tr -d '\n -~' < err
| 3

= Letters outside ASCII in a name stay as they are
needs UTF8
$ LC_ALL=C.UTF-8 sed p файл
! 2 файл

= The caret stands under the byte's name, after the names before it
needs FULL_MESSAGES
$ sed "$(printf 's/\001\033/x/;\002')" 2>&1 | tail -n 2
|   s/\001\033/x/;\002
|                 ^

= A CR at the end of an expression looks like Windows
needs FULL_MESSAGES !BUSYBOX_LENIENT
$ sed "$(printf 's/a/b/\r')"
! 1 Windows line end

= A CR at the end of a name or an option looks like Windows
needs FULL_MESSAGES
$ sed p "$(printf 'f\r')"
! 2 Windows line end
$ sed -f "$(printf 's\r')"
! 4 Windows line end
$ sed "$(printf -- '-n\r')" p
! 1 Windows line end

= In a script file with mixed line ends, the faulty line is given, with the remark
needs FULL_MESSAGES !BUSYBOX_LENIENT
$ printf 'p\np\r\np\n' > s; sed -f s
! 1 line 2:
$ sed -f s
! 1 Windows line end

= The remark is made when the CR is on the line before the fault
needs FULL_MESSAGES
$ printf 'p\na\\\r\nkey\n' > s; sed -f s
! 1 Windows line end

= Other faults and other bytes draw no such remark
needs FULL_MESSAGES
$ printf 'p\r\nk\r\n' > s
$ { sed k; sed "$(printf '\033')"; sed "$(printf 's/\r//;k')"; sed -f s; sed p 'f\r'; } 2> err
? 2
$ grep -c '^sed: ' err; grep Windows err
| 5
? 1

= The remark goes only with the name that has the CR
needs FULL_MESSAGES
$ sed p "$(printf 'f\r')" missing 2>&1 | grep -n -e Windows -e missing | cut -d : -f 1
| 2
| 3

= A script file whose lines end in CR alone is refused by name, not taken for a comment
$ printf '# Rename\rs/a/b/\r' > old-mac; echo a | sed -f old-mac
! 1 old-mac end in \r
$ printf '#!/bin/sed -f\rs/a/b/' > s; echo a | sed -f s
! 1 end in \r
$ printf 's/a/b/\rs/b/c/\r' > s; echo a | sed -e p -f s
! 1 end in \r
$ printf '# An editor added the last\rs/a/b/\n' > s; echo a | sed -f s
! 1 end in \r
$ printf '\r# After a blank line\rs/a/b/' > s; echo a | sed -f s
! 1 end in \r
$ printf '#n\rp\r' | sed -f - s
! 1 end in \r

= A CR that a script file works on is no line end, even if the file has none
$ printf 's/\r$//' > s; printf 'a\r\n' | sed -f s
| a
$ printf '# To Windows\ns/$/\r/\n' > s; echo a | sed -f s
% a\r\n

= A build that cannot read a byte-order mark or UTF-16 names the byte
needs !FULL_MESSAGES !BUSYBOX_LENIENT
$ printf '\357\273\277p\n' > s; echo a | sed -f s
! 1 \357
$ printf '\377\376p\0\n\0' > s; echo a | sed -f s
! 1 \377

= A build that takes a CR for a blank reads a Windows file whole, so that no text is run as commands
needs BUSYBOX_LENIENT
$ printf '$a\\\r\nadded\r\n' > s; echo x | sed -f s
| x
| added

= Without GNU extensions, a CR between a\ and its text is named
needs !GNU_EXTENSIONS
$ printf '$a\\\r\nadded\n' > s; echo x | sed -f s
! 1 \r
