# Characters in a UTF-8 locale.
needs UTF8

= A dot matches one character of any length
$ export LC_ALL=C.UTF-8
$ echo 'aé€😀' | sed 's/./<&>/g'
| <a><é><€><😀>
$ echo 'aé€😀' | sed 's/^.\{3\}/X/'
| X😀
$ echo 'aé€😀' | sed 's/\(.*\)\(..\)$/\2\1/'
| €😀aé

= A repeat applies to the whole character
$ export LC_ALL=C.UTF-8
$ echo 'ééée' | sed 's/é*/X/'
| Xe
$ echo '€€€' | sed -E 's/€{2}/X/'
| X€
$ echo 'éжéжé' | sed -E 's/(é|ж)+é/[\1]/'
| [ж]

= An empty match steps over a whole character
$ echo 'é€' | LC_ALL=C.UTF-8 sed 's/x*/-/g'
| -é-€-

= Brackets hold characters
$ export LC_ALL=C.UTF-8
$ echo 'éèe€' | sed 's/[é€]/X/g'
| XèeX
$ echo 'éèe€' | sed 's/[^é]/X/g'
| éXXX

= Ranges go by code point
$ export LC_ALL=C.UTF-8
$ echo 'aяЖбé' | sed 's/[а-я]/x/g'
| axЖxé
$ echo 'aéz€😀' | sed 's/[z-€]/x/g'
| axxx😀
$ echo 'éè' | sed 's/[[=é=]]/1/;s/[[.è.]]/2/'
| 12
$ refuses sed 's/[я-а]//'

= Classes know Unicode
$ export LC_ALL=C.UTF-8
$ for class in alpha alnum upper lower digit punct print graph space blank cntrl xdigit; do
>     echo 'éЖ中1«' | sed "s/[^[:$class:]]//g;s/^/$class:/"
> done
| alpha:éЖ中
| alnum:éЖ中1
| upper:Ж
| lower:é
| digit:1
| punct:«
| print:éЖ中1«
| graph:éЖ中1«
| space:
| blank:
| cntrl:
| xdigit:1
$ printf 'a\342\200\203b\n' | sed 's/[[:space:]]/_/'
| a_b

= Ignoring case works on characters
$ export LC_ALL=C.UTF-8
$ echo 'éÉжЖ' | sed 's/É/1/gi;s/[ж]/2/gi'
| 1122
$ echo 'éÉ' | sed 's/\(.\)\1/X/i'
| X

= Back-references compare characters
$ echo 'aéé€€b' | LC_ALL=C.UTF-8 sed 's/\(.\)\1/<\1>/g'
| a<é><€>b

= y maps characters of different lengths
$ export LC_ALL=C.UTF-8
$ echo 'aé€b' | sed 'y/aé€/😀eж/'
| 😀eжb
$ echo 'aéb' | sed 'y/ab/ba/'
| béa
$ refuses sed 'y/é/ab/'

= l shows the bytes of a character
$ echo 'aé' | LC_ALL=C.UTF-8 sed -n l
| a\303\251$

= A delimiter must be one byte
needs GNU_EXTENSIONS
$ export LC_ALL=C.UTF-8
$ refuses sed 'séaébé' 'yéaébé' '\éaép'

= Invalid bytes pass through, and match neither a dot nor a negated list
$ export LC_ALL=C.UTF-8
$ printf 'a\377b\303\n' | sed 's/./X/g'
% X\377X\303\n
$ printf 'a\377b\342\202\n' | sed 's/[^a]/X/g'
% a\377X\342\202\n
$ printf 'a\200b\n' | sed 's/.*/<&>/'
% <a>\200b\n
$ printf '\300\200\340\200\200a\n' | sed 's/./X/g'
% \300\200\340\200\200X\n
$ printf 'a\377\303\251\n' | sed 'y/aé/éa/'
% \303\251\377a\n

= An invalid byte in a regex matches itself
$ printf 'a\377b\n' | LC_ALL=C.UTF-8 sed "$(printf 's/\377/X/')"
| aXb

= Words are made of letters in any script
needs GNU_EXTENSIONS
$ export LC_ALL=C.UTF-8
$ echo 'été€жук' | sed 's/\w\+/<&>/g'
| <été>€<жук>
$ echo 'été€жук' | sed 's/\W/_/g'
| été_жук
$ echo 'été жук' | sed 's/\<./X/g;s/.\>/Y/g'
| XtY XуY
$ echo 'éa a' | sed 's/\ba/X/g'
| éa X

= Case conversion works on characters, even where the length changes
needs GNU_EXTENSIONS
$ export LC_ALL=C.UTF-8
$ echo 'éжß€' | sed 's/.*/\U&/'
| ÉЖß€
$ echo 'ÉЖ' | sed 's/.*/\l& \L&/'
| éЖ éж
$ echo 'ıⱥ' | sed 's/.*/\U&/'
| IȺ
$ echo a | sed 's/a/\uéé/'
| Éé

= Numbered bytes can spell a character
needs GNU_EXTENSIONS
$ echo 'é' | LC_ALL=C.UTF-8 sed 's/\xc3\xa9/\xe2\x82\xac/'
| €

= z clears invalid bytes too
needs GNU_EXTENSIONS
$ printf 'a\377\n' | LC_ALL=C.UTF-8 sed z
|

= The first locale variable that is not empty decides
$ count() { echo é | env LC_ALL= "$@" sed 's/./x/g'; }
$ count LANG=en_US.UTF-8; count LC_CTYPE=de_DE.utf8 LANG=C; count LC_ALL=sr_RS.UTF-8@latin
| x
| x
| x
$ count; count LC_CTYPE=C LANG=C.UTF-8; count LC_ALL=POSIX LC_CTYPE=C.UTF-8; count LANG=de_DE.ISO-8859-1
| xx
| xx
| xx
| xx

= ASCII members of a class still match in a line that has other characters
$ echo 'éa1 F.' | LC_ALL=C.UTF-8 sed 's/[[:xdigit:]]/x/g;s/[[:digit:][:blank:]]/_/g;s/[^[:alpha:]_]/!/'
| éxx_x!

= A back-reference that ignores case can fail
$ lines éж é | LC_ALL=C.UTF-8 sed 's/\(.\)\1/X/i'
| éж
| é

= A byte that ends a range stands for the code point of its number
needs GNU_EXTENSIONS
$ export LC_ALL=C.UTF-8
$ printf 'az\303\251\342\202\254\351\n' > f; sed 's/[\x80-\xff]/-/g' f
% az-\342\202\254\351\n
$ sed 's/[^\x00-\xff]/-/g;s/[z-\xe9]/+/g' f
% a++-\351\n
$ refuses sed '/[\xff-\x80]/d'

= Letters that share a capital match each other in brackets too
$ echo 'σςΣ' | LC_ALL=C.UTF-8 sed 's/[σ]/x/gi'
| xxx

= A letter has a case even where it has no counterpart
$ export LC_ALL=C.UTF-8
$ echo 'ßĸªℂǅ中' | sed 'h;s/[^[:lower:]]//g;p;g;s/[^[:upper:]]//g'
| ßĸªǅ
| ℂǅ

= Cases need not pair up, and reach beyond the first plane
$ export LC_ALL=C.UTF-8
$ echo 'ςµǅ𐐨ა' | sed 's/.*/\U&/'
| ΣΜǄ𐐀Ა
$ echo 'İẞǅ𐐀' | sed 's/.*/\L&/'
| ißǆ𐐨

= Neither a space that must not break nor U+0085 is a space
$ export LC_ALL=C.UTF-8
$ printf '\302\205\302\240\341\232\200\342\200\207\343\200\200\n' | sed 's/\s/_/g;s/[^_]/x/g'
| xx_x_

= The first byte of a longer character is no delimiter, except among bytes
needs GNU_EXTENSIONS
$ refuses 'env LC_ALL=C.UTF-8 sed' "$(printf 's\320a\320b\320')" "$(printf 'y\360a\360b\360')" \
>     "$(printf '\\\342a\342p')"
$ echo a | LC_ALL=C sed "$(printf 's\320a\320b\320')"
| b

= A byte that starts no character may be a delimiter
needs GNU_EXTENSIONS
$ echo a | LC_ALL=C.UTF-8 sed "$(printf 's\200a\200b\200;s\377b\377c\377')"
| c

= Ignoring case, letters are alike only if they have one capital
$ export LC_ALL=C.UTF-8
$ echo 'ßẞ θϑϴ σςΣ μµ ⱥȺ' | sed 's/ß/1/gi;s/θ/2/gi;s/[ς]/3/gi;s/Μ/4/gi;s/Ⱥ/5/gi'
| 1ẞ 22ϴ 333 44 55
