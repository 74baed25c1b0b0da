# POSIX.1-2024's minimal repeats (XBD 9.4.6). The leftmost start wins; then each minimal repeat,
# from the left, takes the least that lets a match succeed; the rest is the longest.
# The function `minimal` is sed -E, with --minimal-repeats where the build needs that.
needs MINIMAL_REPEATS !GNU_EXTENSIONS|LONG_OPTIONS

= POSIX's own examples
$ echo 'abc abc' | minimal 's/.*?c/[&]/'
| [abc] abc
$ echo abcdef | minimal 's/(.*?).*/[\1|&]/'
| [|abcdef]

= Each kind of repeat takes its least
$ for repeat in '*' + '?' '{2,4}' '{2,}' '{3}' '{0,2}'; do echo aaaaa | minimal "s/a$repeat?/[&]/"; done
| []aaaaa
| [a]aaaa
| []aaaaa
| [aa]aaa
| [aa]aaa
| [aaa]aa
| []aaaaa

= It takes more where the rest needs that, up to its bound
$ lines ab aaab aaaab | minimal 's/^a{2,3}?b/[&]/'
| ab
| [aaab]
| aaaab
$ echo ab | minimal 's/^(a??)b/[\1]/'
| [a]

= The leftmost start still wins
$ echo aaab | minimal 's/a+?b/[&]/'
| [aaab]
$ echo 'x<a<b>c>' | minimal 's/<.*?>/[&]/'
| x[<a<b>]c>

= What follows takes the longest, unlike in Perl
$ echo aaa | minimal 's/a+?(a|aa)/[\1|&]/'
| [aa|aaa]

= A line is split at the first sign, or at the last
$ echo a=b=c | minimal 's/^(.*?)=(.*)$/\1 \2/'
| a b=c
$ echo a=b=c | minimal 's/^(.*)=(.*?)$/\1 \2/'
| a=b c

= Of two minimal repeats the left one is served first
$ echo aaaa | minimal 's/^(a+?)(a+?)$/\1|\2/'
| a|aaa
$ echo a,b,c,d | minimal 's/(.*?),(.*?),/[\1|\2]/'
| [a|b]c,d

= A repeat that is not used takes the least of all
$ echo '<a><b>x' | minimal 's/(<.*?>)*/[&]/'; echo '<a><b>x' | minimal 's/(<.*?>)*x/[&]/'
| []<a><b>x
| [<a><b>x]
$ echo aaaaa | minimal 's/(aaa??)*/[&]/'; echo aaaaa | minimal 's/(aaa??)*|(aaa?)*/[&]/'
| [aaaa]a
| [aaaaa]

= Blanks are trimmed around a minimal group
$ echo '  two words  ' | minimal 's/^ *([^ ].*?) *$/[\1]/'
| [two words]

= A group or a list may be repeated minimally
$ echo ababab | minimal 's/(ab)+?/[&]/'
| [ab]abab
$ echo abbacac | minimal 's/(a|b)*?c/[\1|&]/'
| [a|abbac]ac
$ echo 12345 | minimal 's/[0-9]{2,}?/[&]/'
| [12]345

= An end of several characters is found at its first place
$ echo 'a /* b * c */ d /* e */ f' | minimal 's,/\*.*?\*/,_,'
| a _ d /* e */ f

= g and a count go from one short match to the next
$ echo '<b>x</b> <i>y</i>' | minimal 's/<.+?>//g'
| x y
$ echo '"a" "b" "c"' | minimal 's/".*?"/Q/2'
| "a" Q "c"
$ echo ab | minimal 's/.*?/-/g'
| -a-b-

= An address selects the same lines as with a greedy repeat
$ lines ac abbc abd | minimal -n '/^ab*?c$/p'
| ac
| abbc

= // repeats a minimal regex as it was
$ echo a.b.c | minimal '/.*?\./s///'
| b.c

= It works beside the i flag, and across a newline
$ echo xAbaB | minimal 's/a.*?b/[&]/i'
| x[Ab]aB
$ lines 'a(b' 'c)d)' | minimal 'N;s/\(.*?\)//'
| ad)

= It works beside a back-reference
needs GNU_EXTENSIONS
$ echo "a 'b\"c' d 'e'" | minimal "s/(['\"]).*?\\1/Q/"
| a Q d 'e'

= It counts characters in UTF-8
needs UTF8
$ echo 'привет' | (export LC_ALL=C.UTF-8; minimal 's/.{2,}?/[&]/')
| [пр]ивет

= An escaped or listed ? after a repeat is a plain character
$ echo 'aa?' | minimal 's/a*\?/X/'; echo 'aa?' | minimal 's/a*[?]/X/'
| X
| X

= A late match in a long line is the same as an early one
$ echo "<$(repeat 20000 ab)>c>" | minimal 's/<.*?>/X/'
| Xc>

= A BRE has none: its ? is a plain character
needs !GNU_EXTENSIONS
$ lines 'aa?' aa | sed 's/a*?/X/'
| X
| aa

= With GNU extensions, *? is a greedy repeat of a repeat unless asked for
needs GNU_EXTENSIONS
$ for regex in 'a*?' 'a+?' 'a??' 'a{1,2}?'; do echo aaa | sed -E "s/$regex/[&]/"; done
| [aaa]
| [aaa]
| [a]aa
| [aa]a

= Neither --posix nor POSIXLY_CORRECT asks for them
needs GNU_EXTENSIONS LONG_OPTIONS
$ echo aaa | sed --posix -E 's/a+?/X/'; echo aaa | POSIXLY_CORRECT=1 sed -E 's/a+?/X/'
| X
| X

= --minimal-repeats counts wherever it stands, for a script file too
needs LONG_OPTIONS
$ echo 's/a+?/X/' > s; echo aaa | sed -E -f s --minimal-repeats
| Xaa

= --minimal-repeats changes no BRE, and no repeat without a ?
needs GNU_EXTENSIONS LONG_OPTIONS
$ echo aaa | sed --minimal-repeats 's/a\+\?/X/'; echo aaa | sed --minimal-repeats -E 's/a+/X/'
| X
| X
