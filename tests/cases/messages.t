# Error messages: their place and prefix are fixed, their wording is not.

= A fault in an expression gives its number and character
$ sed 'p;p;k'
! 1 sed: -e expression #1, char 5:
$ sed -e p -e 's/a/b'
! 1 sed: -e expression #2, char 5:

= The character is the one that is out of place, as in GNU sed
$ sed 1,p
! 1 char 3:

= GNU sed's places hold for its extensions too
needs GNU_EXTENSIONS LONG_OPTIONS
$ sed 0p
! 1 char 2:
$ sed 's/\(/b/;p'
! 1 char 8:
$ sed --posix '1a x'
! 1 char 4:
$ sed --posix 'q 2'
! 1 char 3:

= A fault in a file gives its name and line
$ lines p '' '# comment' k > s; sed -e p -f s
! 1 sed: file s line 4:

= Only -e pieces are counted as expressions
$ echo p > s; sed -f s -e k
! 1 sed: -e expression #1, char 1:

= A message names the file, label or option at fault
$ sed p no-such-input
! 2 no-such-input
$ sed -f no-such-script
! 4 no-such-script
$ echo a | sed 'b no-such-label'
! 4 no-such-label
$ sed -Y p
! 1 Y

= A faulty script reads no input
$ echo unread > f; { sed 'p;k' 2> /dev/null; cat; } < f
| unread

= A faulty script truncates and creates no w file
needs WRITE_FILES
$ echo old > kept
$ sed -e 'w kept' -e 's/a/b/w new' -e k
! 1
$ sed -e 'w kept' -e '{'
! 1
$ ls; cat kept
| kept
| old

= An undefined label truncates no w file
needs WRITE_FILES !BUSYBOX_LENIENT
$ echo old > kept; sed -e 'w kept' -e 'b nowhere'
! 4
$ cat kept
| old

= The faulty line is shown, with a caret under the place
needs FULL_MESSAGES
$ caret_points_at() { awk '/^ *\^$/ { print substr(above, length($0), 1) } { above = $0 }'; }
$ sed 'p;p;k;p' 2>&1 | caret_points_at
| k
$ lines p 's/a/b/Z;p' p > s; sed -f s 2>&1 | caret_points_at
| Z

= A system error gives its cause
needs FULL_MESSAGES
$ sed p missing
! 2 No such file or directory
$ echo a > f; sed p f/g
! 2 Not a directory

= Without GNU extensions, the message names the switch
needs FULL_MESSAGES !GNU_EXTENSIONS
$ sed 1~2p
! 1 GNU_EXTENSIONS
$ sed 's/a\+//'
! 1 GNU_EXTENSIONS
$ sed z
! 1 GNU_EXTENSIONS
$ sed -z p
! 1 GNU_EXTENSIONS

= Without e, the message names the switch
needs FULL_MESSAGES GNU_EXTENSIONS !EXEC
$ sed e
! 1 EXEC
$ sed s/a/b/e
! 1 EXEC

= Without w files, the message names the switch
needs FULL_MESSAGES !WRITE_FILES
$ sed 'w f'
! 1 WRITE_FILES

= Without -i, the message names the switch
needs FULL_MESSAGES !IN_PLACE
$ sed -i p f
! 1 IN_PLACE

= Without long options, the message names the switch
needs FULL_MESSAGES !LONG_OPTIONS
$ sed --quiet p
! 1 LONG_OPTIONS

= Without --debug, the message names the switch
needs FULL_MESSAGES LONG_OPTIONS !DEBUG_TRACE
$ sed --debug p
! 1 DEBUG_TRACE

= Without minimal repeats, the message names the switch
needs FULL_MESSAGES LONG_OPTIONS !MINIMAL_REPEATS
$ sed --minimal-repeats p
! 1 MINIMAL_REPEATS

= Without -c, the message names the switch
needs FULL_MESSAGES !IN_PLACE_COPY
$ sed -c p
! 1 IN_PLACE_COPY
