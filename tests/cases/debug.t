# --debug prints the script in canonical form, then traces it.
needs DEBUG_TRACE

= Each cycle shows its input, commands and spaces
$ lines a b | sed --debug '1h;2G;$!d'
| SED PROGRAM:
|   1 h
|   2 G
|   $! d
| INPUT:   'STDIN' line 1
| PATTERN: a
| COMMAND: 1 h
| HOLD:    a
| COMMAND: 2 G
| COMMAND: $! d
| END-OF-CYCLE:
| INPUT:   'STDIN' line 2
| PATTERN: b
| COMMAND: 1 h
| COMMAND: 2 G
| PATTERN: b\na
| COMMAND: $! d
| END-OF-CYCLE:
| b
| a
$ echo a > f; sed --debug -n 'x;H;g;z' f
| SED PROGRAM:
|   x
|   H
|   g
|   z
| INPUT:   'f' line 1
| PATTERN: a
| COMMAND: x
% PATTERN: \n
| HOLD:    a
| COMMAND: H
| HOLD:    a\n
| COMMAND: g
| HOLD:    a\n
| COMMAND: z
% PATTERN: \n
| END-OF-CYCLE:

= Addresses are shown in canonical form
$ sed --debug -n '1p;$p;2,5!p;1~2p;3,+2p;3,~4p;0,/a/p;\%a/b%Ip;/a/M,//p' < /dev/null
| SED PROGRAM:
|   1 p
|   $ p
|   2,5! p
|   1~2 p
|   3,+2 p
|   3,~4 p
|   0,/a/ p
|   /a\/b/I p
|   /a/M,// p

= Blocks are indented
$ echo a | sed --debug '1{/a/{p};=}'
| SED PROGRAM:
|   1 {
|     /a/ {
|       p
|     }
|     =
|   }
| INPUT:   'STDIN' line 1
| PATTERN: a
| COMMAND: 1 {
| COMMAND:   /a/ {
| COMMAND:     p
| a
| COMMAND:   }
| COMMAND:   =
| 1
| COMMAND: }
| END-OF-CYCLE:
| a

= Labels and branches
$ echo a | sed --debug ':top;s/a/b/;ttop;Tend;b;:end'
| SED PROGRAM:
|   :top
|   s/a/b/
|   t top
|   T end
|   b
|   :end
| INPUT:   'STDIN' line 1
| PATTERN: a
| COMMAND: :top
| COMMAND: s/a/b/
| MATCHED REGEX REGISTERS
|   regex[0] = 0-1 'a'
| PATTERN: b
| COMMAND: t top
| COMMAND: :top
| COMMAND: s/a/b/
| PATTERN: b
| COMMAND: t top
| COMMAND: T end
| COMMAND: :end
| END-OF-CYCLE:
| b

= Text, file names and numbers
needs WRITE_FILES LIST_WRAP
$ sed --debug -e 'a one' -e 'i two' -e 'c three' -e 'r f' -e 'R f' -e 'w g' -e 'W g' \
>     -e 'l;l 5;q;q3;Q;Q4;F;n;N;P;D;y/ab/cd/' < /dev/null
| SED PROGRAM:
|   a\one
|
|   i\two
|
|   c\three
|
|   r f
|   R f
|   wg
|   Wg
|   l
|   l 5
|   q
|   q 3
|   Q
|   Q 4
|   F
|   n
|   N
|   P
|   D
|   y/ab/cd/

= s shows its groups
$ echo abc | sed --debug -E 's/(a)(b)/\2&\1/'
| SED PROGRAM:
|   s/(a)(b)/\2&\1/
| INPUT:   'STDIN' line 1
| PATTERN: abc
| COMMAND: s/(a)(b)/\2&\1/
| MATCHED REGEX REGISTERS
|   regex[0] = 0-2 'ab'
|   regex[1] = 0-1 'a'
|   regex[2] = 1-2 'b'
| PATTERN: babac
| END-OF-CYCLE:
| babac
$ echo aa | sed --debug 's/A/x/gpI;s/x/y/2'
| SED PROGRAM:
|   s/A/x/igp
|   s/x/y/2
| INPUT:   'STDIN' line 1
| PATTERN: aa
| COMMAND: s/A/x/igp
| MATCHED REGEX REGISTERS
|   regex[0] = 0-1 'a'
| xx
| PATTERN: xx
| COMMAND: s/x/y/2
| MATCHED REGEX REGISTERS
|   regex[0] = 0-1 'x'
| PATTERN: xy
| END-OF-CYCLE:
| xy

= Special bytes are escaped
$ printf 'a\tb\\\001\nc\n' | sed --debug -n 'N;/\t/D'
| SED PROGRAM:
|   N
|   /\t/ D
| INPUT:   'STDIN' line 1
| PATTERN: a\tb\\\o001
| COMMAND: N
| PATTERN: a\tb\\\o001\nc
| COMMAND: /\t/ D
| PATTERN: c
| COMMAND: N
| END-OF-CYCLE:

= N and D at the end of the input
$ echo a | sed --debug N
| SED PROGRAM:
|   N
| INPUT:   'STDIN' line 1
| PATTERN: a
| COMMAND: N
| END-OF-CYCLE:
| a
$ echo a | sed --debug D
| SED PROGRAM:
|   D
| INPUT:   'STDIN' line 1
| PATTERN: a
| COMMAND: D

= The w flag, and ! without an address
needs WRITE_FILES
$ sed --debug '!s/a/b/w f' < /dev/null
| SED PROGRAM:
|   !s/a/b/wf
