# Where a build without GNU extensions follows POSIX.1-2024 and GNU sed does not.
# minimal-repeats.t has the rest.

= -E counts wherever it stands
needs !GNU_EXTENSIONS
$ echo aa+ | sed -e 's/a+/X/' -E
| X+
$ echo 's/(a)+/X/' > s; echo aab | sed -f s -E -e 's/b|c/Y/'
| XY

= With GNU extensions, -E counts only for the scripts after it
needs GNU_EXTENSIONS !BUSYBOX_LENIENT
$ echo aa+bb | sed -e 's/a+/X/' -E -e 's/b+/Y/'
| aXY

= In an ERE, a ) that closes nothing is ordinary
needs !GNU_EXTENSIONS
$ echo 'a)' | sed -E 's/a)/X/'
| X
$ echo 'f(a))) b' | sed -E 's/(a))+/[\1]/'
| f([a] b
$ lines ')' a b | sed -E -n '/)|a/p'
| )
| a

= A ( that is never closed is still a fault, and so is a BRE's lone \)
$ refuses 'sed -E' 's/(a/X/' 's/a)(/X/'; refuses sed 's/a\)/X/' 's/\(a/X/'

= An r file that cannot be read is empty
needs !GNU_EXTENSIONS
$ mkdir folder; echo more > f; lines a b | sed -e '1r folder' -e '1r f/g' -e '1r missing' -e 'r f'
| a
| more
| b
| more

= So is an r file that the user may not read
needs other-user
$ echo secret > f; chmod 600 f; echo a | as_nobody sed 'r f'
| a

= In a BRE, \+, \? and \| are operators
$ echo 'aab c' | sed 's/a\+x\?b\|c/X/g'
| X X
$ echo 'ababc abd' | sed 's/\(ab\)\+\(c\|d\)\?/[\2]/g'
| [c] [d]

= Without their backslashes they stay plain
$ echo 'aa a+b?c|d' | sed 's/a+b?c|d/X/'
| aa X

= ^ and $ are anchors beside \|
$ echo abab | sed 's/b$\|^a/X/g'
| XbaX

= The longest alternative of \| wins
$ echo abc | sed 's/a\|abc\|ab/X/'
| X

= An escaped delimiter is not taken for one of those operators
$ echo 'a|b' | sed 's|a\|b|X|'; echo 'aa+' | sed 's+a\++X+'
| X
| aX

= In an ERE, their backslash makes them plain
$ echo 'aa a+?|' | sed -E 's/a\+\?\|/X/'
| aa X

= Under POSIXLY_CORRECT a backslash in brackets is ordinary
$ export POSIXLY_CORRECT=1
$ printf 't\\\t.\n' | sed 's/[\t]/X/g'
% XX\t.\n
$ lines 'n\' b | sed -E 'N;s/[\n]/X/g'
| XX
| b
$ lines 'a\x41A' | sed 's/[^\x41]/-/g'
| -\x41-

= Without GNU extensions or POSIXLY_CORRECT, [\t] is refused rather than taken for two characters
needs !GNU_EXTENSIONS
$ refuses sed 's/[\t]/X/' 's/[ \t]*$//' '/[^\n]/p'

= A backslash in brackets that starts no escape is ordinary anyway
$ lines 'a\b.c' | sed 's/[\.]/X/g'
| aXbXc

= POSIXLY_CORRECT lets no escape pass for a letter outside brackets
needs !GNU_EXTENSIONS
$ refuses 'env POSIXLY_CORRECT=1 sed' 's/\t/X/' 's/[a]\t/X/' 's/a/\t/' 's/\w/X/'
