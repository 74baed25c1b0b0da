# POSIX: basic and extended regular expressions, as sed presents them.

= A dot matches any character, a newline too
$ lines a b | sed 'N;s/a.b/X/'
| X

= \n matches a newline, and the anchors do not
$ lines a b | sed 'N;s/a$/X/;s/^b/Y/;s/\n/-/'
| a-b

= A backslash makes a special character plain
$ echo 'a.*[\^$]' | sed 's/\.\*\[\\\^\$]/X/'
| aX
$ echo 'a+?(|){}' | sed -E 's/\+\?\(\|\)\{\}/X/'
| aX

= The operators of an ERE are plain in a BRE
$ echo 'a+?(|){1}' | sed 's/a+?(|){1}/X/'
| X

= A star with nothing before it is plain in a BRE
$ echo '*a*b' | sed 's/^*/X/;s/\(*b\)/Y/'
| XaY
$ echo 'a*' | sed 's/*/X/'
| aX

= In a BRE, ^ and $ are anchors only at the ends
$ echo 'a^b$c' | sed 's/a^b$c/X/'
| X
$ echo '^a$' | sed 's/^^/X/;s/$$/Y/'
| XaY
$ echo aba | sed 's/\(^a\)/X/;s/\(a$\)/Y/'
| XbY

= In an ERE they are anchors everywhere
$ echo 'a^b$c' | sed -E 's/a^b/X/;s/b$c/Y/'
| a^b$c
$ echo a,a,a | sed -E 's/(^|x)a|a($|x)/X/g'
| X,a,X

= Bounds count repeats
$ echo aaaaa | sed 's/a\{2\}/X/g'
| XXa
$ echo aaaaa | sed 's/a\{2,\}/X/'
| X
$ echo aaaaa | sed 's/a\{1,3\}/X/g'
| XX
$ echo ab | sed 's/a\{0\}b/X/'
| aX
$ echo ababab | sed -E 's/(ab){1,2}/X/'
| Xab
$ echo aabaaabab | sed -E 's/(a{2,3}b){2}/X/'
| Xab

= Bounds go up to 32767
$ repeat 32768 a | sed 's/^a\{32767\}/X/'
% Xa
$ refuses sed 's/a\{32768\}//' 's/a\{1,32768\}//'

= +, ? and | work in an ERE
$ echo 'color colour colouur' | sed -E 's/colou?r/X/g;s/u+/U/'
| X X coloUr
$ echo 'cat dog cow' | sed -E 's/c(at|ow)|dog/<&>/g'
| <cat> <dog> <cow>

= The leftmost match wins, then the longest
$ echo abcd | sed -E 's/a|ab|abc|bcd/X/'
| Xd
$ echo aab | sed 's/a*\(ab\)*/X/'
| X
$ echo xabc | sed -E 's/b*|abc/X/'
| Xxabc

= Each group, from the left, takes the longest text that leaves the match whole
$ echo abcd | sed -E 's/(a|ab)(c|bcd)(d*)/[\1|\2|\3]/'
| [ab|c|d]
$ echo aaa | sed -E 's/(a*)(a+)(a*)/[\1|\2|\3]/'
| [aa|a|]
$ echo ab | sed -E 's/((a)|b)*/[\1|\2]/'
| [b|]

= A repeated group holds its last repeat
$ echo abc | sed 's/\(.\)*/\1/'
| c
$ echo a1b2c3 | sed -E 's/([a-z][0-9]){2}/[\1]/'
| [b2]c3

= Back-references match what the group did
$ lines abab abba | sed -n '/^\(.*\)\1$/p'
| abab
$ lines abba abab | sed -n '/\(.\)\(.\)\2\1/p'
| abba
$ echo aaaab | sed 's/\(a\)\1*/X/'
| Xb
$ echo aabaa | sed 's/\(a*\)b\1/[\1]/'
| [aa]
$ echo abcabcabc | sed 's/\(abc\)\1\{2\}/X/'
| X
$ echo ababb | sed 's/\([ab]\)*\1/[&|\1]/'
| [ababb|b]

= A back-reference to a group that took no part fails
$ echo b | sed 's/\(a\)*b\1/X/'
| b

= Brackets hold lists and ranges
$ echo 'abcxyz019' | sed 's/[a-cz0-1]/./g'
| ...xy...9
$ echo 'abcxyz019' | sed 's/[^a-cz]/./g'
| abc..z...
$ printf 'a\200\377\n' | sed "$(printf 's/[\200-\377]/./g')"
| a..

= ], - and ^ are plain in the right place
$ echo 'a]-^b' | sed 's/[]]/1/;s/[x-]/2/;s/[x^]/3/'
| a123b
$ echo 'a]-^b' | sed 's/[^]-]/./g'
| .]-..
$ echo '+,-./' | sed 's/[--/]/x/g;s/[+--]/y/g'
| yyxxx

= Other operators are plain in brackets
$ printf '%s\n' 'a.*[\$' | sed 's/[.*[$\]/x/g'
| axxxxx

= Every character class
$ printf 'aZ5f _\t\001~\n' > f
$ for class in alnum alpha blank cntrl digit graph lower print punct space upper xdigit; do
>     sed "s/[^[:$class:]]//g;s/^/$class:/" f
> done | sed -n l
| alnum:aZ5f$
| alpha:aZf$
| blank: \t$
| cntrl:\t\001$
| digit:5$
| graph:aZ5f_~$
| lower:af$
| print:aZ5f _~$
| punct:_~$
| space: \t$
| upper:Z$
| xdigit:a5f$
$ echo 'a1 B' | sed 's/[[:digit:][:upper:] ]/./g'
| a...

= Equivalence classes and collating symbols
$ echo 'abc-]' | sed 's/[[=a=]]/1/;s/[[.-.]]/2/;s/[[.].]]/3/;s/[[.b.]-[.c.]]/4/g'
| 14423

= A literal is found at every offset of a long line
$ awk 'BEGIN { for (i = 0; i < 70; i++) { print pad "needle" pad; print pad "needl"; pad = pad "n" } }' > f
$ sed -n '/needle/=' f | cksum
| 29861258 225
$ sed 's/needle/X/;s/[dX]/<&>/g' f | cksum
| 1231044457 8085
$ sed 's/NEEDLE/X/i' f | cksum
| 2493769687 7805
$ sed -E 's/(needle|dl|hay)$/X/' f | cksum
| 1017759471 8080

= Faulty BREs are refused
$ refuses sed '/\(a/p' '/a\)/p' '/[a/p' '/[]/p' '/[b-a]/p' '/[[:word:]]/p' '/[[:alpha]/p' '/\1/p'
$ refuses sed '/a\{/p' '/a\{1/p' '/a\{1,2/p' '/a\{2,1\}/p' '/a\{x\}/p' '/a\{\}/p' '/\{1\}/p'
$ refuses sed '/\(a\1\)/p' '/\(a\)\2/p' '/[[.ab.]]/p' '/[[=ab=]]/p' '/[[:alpha:]-z]/p' '/[a-c-e]/p'

= Faulty EREs are refused
$ refuses 'sed -E' '/(a/p' '/*a/p' '/+a/p' '/a|*b/p' '/(?a)/p' '/{1}/p' '/a{2,1}/p' '/a{1/p' '/a{1,2,3}/p'

= A pattern gives the same matches after a long run of lines that it does not match
$ { seq 20000 | tr 0-9 'abcdefgh _'; lines 'bad cafe' 'a hedge'; } > f
$ sed -E -n '/(bad|hedge|cab+ag)e? ?(cafe)?$/=' f | cksum
| 3531355169 149
$ sed -E 's/(ab|cd|e+f)[gh_]/<&>/g' f | cksum
| 3555041267 109565

= Groups are found in a long line with many ways to match
$ { repeat 3000 'ab,'; echo c; } | sed -E 's/^((a|b)+,)*(c)$/\1\3/'
| ab,c
$ { repeat 3000 a; echo bc; } | sed -E 's/(a*)(a*)(a*)c|(a{2})b/[\4]/' | tail -c 8
| aa[aa]c

= A group inside a counted repeat comes from its last round, whatever follows the earlier ones
$ echo 12 | sed -E 's/(([0-9]+)|.){2}/[\1|\2]/'
| [2|2]
$ echo aac | sed -E 's/((a+)|a){2,}c/[\1|\2]/'
| [a|a]
$ echo abac | sed -E 's/((a)|a|b){3}c/[\1|\2]/'
| [a|a]

= A group that is repeated no times is empty, and leaves the others alone
$ echo bcbc | sed -E 's/((b*)(c*)(a){0}){2}/[\1|\2|\3|\4]/'
| [bc|b|c|]
$ echo ab | sed -E 's/(a)(b)/&/; s/(a){0}(b)/[\1|\2]/'
| a[|b]

= Groups are found in a long match that can be divided in many ways
$ { repeat 3000 '12,345,'; echo 'abcdefgh9'; } | sed -E 's/^([,12]*([^ ]+[34]?|5?[a-z]*|.)*[^,1349])*[^,5]*[^1]{8,}[0-9]/<\1>/' | tail -c 7
| 2,345>
