# GNU: regex operators, escapes, and additions to s.
needs GNU_EXTENSIONS

= \+, \? and \| work in a BRE
$ echo 'aab b cd' | sed 's/a\+/1/;s/ \?b/2/g;s/c\|d/3/g'
| 122 33
$ echo 'ab' | sed 's/x\|^a/1/;s/b$\|x/2/'
| 12
$ echo abab | sed 's/\(a\|b\)\+/[\1]/'
| [b]

= \w, \W, \s and \S are classes
$ printf 'a_1 -\t.\n' > f; sed 's/\w/x/g' f; sed 's/\W/x/g' f; sed 's/\s/x/g' f; sed 's/\S/x/g' f
% xxx -\t.\n
| a_1xxxx
| a_1x-x.
% xxx x\tx\n

= \b, \B, \< and \> are word edges
$ echo 'ab c_d, e' | sed 's/\b/|/g'
| |ab| |c_d|, |e|
$ echo 'ab c_d, e' | sed 's/\B/|/g'
| a|b c|_|d,| e
$ echo 'ab c_d, e' | sed 's/\</</g;s/\>/>/g'
| <ab> <c_d>, <e>
$ echo 'cat concat cats cat' | sed -E 's/\<(cat|dog)\>/X/g'
| X concat cats X
$ echo aaa | sed 's/\ba/X/g'
| Xaa

= M anchors at each line, but \` and \' stay at the ends
$ lines a b | sed 'N;s/^/</Mg;s/$/>/mg'
| <a>
| <b>
$ lines a b | sed 'N;s/\`/</Mg'";s/\\'/>/Mg"
| <a
| b>

= Under M, a dot and a negated list stop at a newline
$ lines a b | sed 'N;s/.*/X/M'
| X
| b
$ lines a b | sed 'N;s/[^x]*/X/M'
| X
| b
$ lines a b | sed 'N;s/a\Wb/X/M'
| X

= \{,n\} starts at zero
$ echo aaab | sed 's/a\{,2\}/X/'
| Xab
$ echo aaab | sed -E 's/a{,}/X/'
| Xb

= Back-references work in an ERE
$ echo 'abab xx' | sed -E 's/(ab|x)\1/[\1]/g'
| [ab] [x]

= An operator with nothing before it
$ echo '+a?' | sed 's/\+/1/;s/\(\?\)/2/'
| 1a2
$ echo '*a' | sed 's/x\|*a/X/'
| X
$ refuses 'sed -E' 's/^*/X/' 's/(*a)/X/' 's/a|+/X/'

= Repeats may be stacked in an ERE, and *? is greedy
$ echo aaab | sed -E 's/a*?/X/'
| Xb
$ echo aaaaab | sed -E 's/a{2}{2}/X/;s/a+*b/Y/'
| XY
$ refuses sed 's/a**/X/' 's/a\{2\}\{2\}/X/'

= Groups and alternatives may be empty
$ echo ab | sed -E 's/a()(|x)(b|)/[\1\2\3]/'
| [b]
$ echo ab | sed 's/\(\)a\|/X/'
| Xb

= A class without its outer brackets gives status 4
needs !BUSYBOX_LENIENT
$ echo a | sed 's/[:alpha:]/X/'
! 4
$ sed '/[:#:]/d'
! 4
$ echo a: | sed 's/[:a]/X/g'
| XX
$ echo a:1 | sed 's/[:::]/X/;s/[:a-c:]/Y/;s/[:[:digit:]:]/Z/'
| YXZ

= An escaped ordinary character is itself
$ echo 'd-e,q' | sed 's/\d\-\e\,\q/\q\-/'
| q-

= An escaped delimiter has its usual meaning in the regex
$ echo 'a|b' | sed -E 's|a\|b|X|g'
| X|X
$ echo 'a|b' | sed 's|a\|b|X|g'
| X
$ echo 'axb' | sed 's.a\.b.X.'
| X

= Control escapes work in a regex, in brackets, in a replacement and in y
$ printf '\a\f\r\t\v\n' | sed 's/\a\f\r\t\v/X/'
| X
$ printf '\a\f\r\t\vt\n' | sed 's/[\a\f\r\t\v]/X/g'
| XXXXXt
$ echo a | sed 's/a/\a\f\n\r\t\v/'
% \007\014\n
% \r\t\013\n
$ printf 'a\tb\n' | sed 'y/\tab/_\r\n/'
% \r_\n
|
$ lines n b | sed 'N;s/[\n]/-/;s/[^\n]$/X/'
| n-X

= \d, \o and \x give a byte by its number
$ echo ABC | sed 's/\d065/\d097/;s/\o102/\o142/;s/\x43/\x63/'
| abc
$ echo ABC | sed 'y/\d65\o102\x43/\x9\o0\d255/'
% \t\0\377\n
$ echo a | sed 's/a/\x414\d0655\o1018/'
| A4A5A8
$ echo a | sed 's/a/\x9`\d9@\x9:\x9G/'
% \t`\t@\t:\tG\n
$ echo a | sed 's/a/\xg\dx\o8/'
| xgdxo8
$ echo a | sed 's/a/\d300\o777/'
% ,\377\n

= \c gives a control character
$ echo a | sed 's/a/\cA\cz\c[\c?\c;/'
% \001\032\033\177{\n
$ printf '\001\n' | sed 's/\ca/X/'
| X
$ echo a | sed 's/a/\c\\/'
% \034\n
$ refuses sed 's/a/\c\d/'

= A numbered byte is an operator in a regex, but plain in a replacement
$ echo 'a^c' | sed 's/\x5e/X/;s/\x5ba-b\x5d/Y/'
| XY^c
$ echo abc | sed 's/b/\x26\x5c1\d038/'
| a&\1&c

= A number with g replaces from that match on
$ echo aaaa | sed s/a/X/2g
| aXXX
$ echo aaaa | sed s/a/X/g3
| aaXX
$ echo abc | sed 's/x*/-/2g'
| a-b-c-

= Blanks may separate flags
$ echo aAa | sed -n 's/a/X/ I g p'
| XXX

= \0 is the match
$ echo abc | sed 's/b/[\0]/'
| a[b]c

= \U and \L convert until \E
$ echo 'one TWO' | sed -E 's/(.*) (.*)/\U\1x \L\2X\E Yy/'
| ONEX twox Yy

= \u and \l convert one character
$ echo 'one TWO' | sed -E 's/(.*) (.*)/\u\1 \l\2 \ux/'
| One tWO X
$ echo 'oNE tWO' | sed -E 's/\w+/\L\u&/g'
| One Two
$ echo 'oNE' | sed 's/.*/\u\L&/'
| one

= \u passes over an empty group, but not into the next match
$ echo '=k=' | sed -E 's/(k?)=/\u\1z/g'
| ZKz
$ echo '=k=' | sed -E 's/(k?)=/z\u\1/g'
| zzK

= Case conversion leaves NUL and high bytes alone
$ printf 'a\0b\351\n' | sed 's/.*/\U&/'
% A\0B\351\n

= \c at the end of a string of y is no character
$ refuses sed 'y/x/\c/' 'y/\c/x/'
$ echo x | sed 'y/x\c/y/'
| y

= \c at the end of a regex or a replacement leaves a backslash
$ refuses sed 's/x\c/y/' '/\c/p'
$ echo x | sed 's/x/a\c/'
| a\
