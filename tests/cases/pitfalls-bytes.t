# Where small seds go wrong: NUL, UTF-8, line ends and volume.

= Drop the last separator of a generated list by treating the file as one record, with clustered options
needs GNU_EXTENSIONS IN_PLACE
$ printf 'peers = [\n  "alfa",\n  "bravo",\n]\n' > mesh.toml
> sed -Ezi 's/,(\n\])/\1/' mesh.toml && cat mesh.toml
| peers = [
|   "alfa",
|   "bravo"
| ]

= Rewrite a NUL-separated file list whose names may hold a newline
needs GNU_EXTENSIONS LONG_OPTIONS
$ printf './etc/a\nb\0./lib/c\0' | sed --null-data 's,^\./,/,'
| /etc/a
% b\0/lib/c\0

= Show a process's NUL-separated arguments on one line
needs GNU_EXTENSIONS
$ printf 'relayd\0-I\0lan\0' | sed 's/\x00/ /g'
% relayd -I lan\040

= The decimal and octal escapes name NUL too
needs GNU_EXTENSIONS
$ printf 'a\0b\0c\n' | sed 's/\d000/1/;s/\o000/2/'
| a1b2c

= A NUL is data: it neither starts a line nor counts as one
needs GNU_EXTENSIONS
$ printf 'k=1\0k=2\nk=3\n' | sed -n 's/^k/K/p;$='
% K=1\0k=2\n
| K=3
| 2

= Patch bytes in a binary blob; its length must not change
needs GNU_EXTENSIONS IN_PLACE
$ printf '\177BLB\0\001\002\n\377US\0\0\200' > cal.bin
> sed -i 's/\xffUS\x00/\xffDE\x00/' cal.bin && od -An -tx1 cal.bin
|  7f 42 4c 42 00 01 02 0a ff 44 45 00 00 80

= Write a quote and a blank through hex escapes to avoid shell quoting
needs GNU_EXTENSIONS
$ echo 'option name attic' | sed 's/ \([a-z]*\)$/\x20\x27\1\x27/'
| option name 'attic'

= Remove control bytes with a range of hex escapes
needs GNU_EXTENSIONS
$ printf 'o\001k\033!\037\n' | sed 's/[\x01-\x1f]//g'
| ok!

= A dot is one character of one to four bytes
needs UTF8
$ printf 'z\303\251\342\202\254\360\237\223\241\n' | LC_ALL=C.UTF-8 sed 's/./<&>/g'
| <z><é><€><📡>

= Replace a Greek word and transliterate accents
needs UTF8
$ printf '\316\264\316\257\316\272 caf\303\251\n' | LC_ALL=C.UTF-8 sed "$(printf 's/\316\264\316\257\316\272/net/;y/\303\251/e/')"
| net cafe

= With no locale set, a UTF-8 literal still matches as bytes
$ printf 'ssid=B\303\274ro\n' | sed "$(printf 's/\303\274/ue/')"
| ssid=Buero

= Remove listed symbols without harming characters that share bytes with them
needs UTF8
$ printf 'a\342\230\205b\342\202\254c\342\230\206\n' | LC_ALL=C.UTF-8 sed "$(printf 's/[\342\230\205\342\230\206]//g')"
| ab€c

= In UTF-8 a dot stops at an invalid byte, which is passed through; in C it does not
needs GNU_EXTENSIONS UTF8
$ printf 'id=\351x\n' > f
> LC_ALL=C.UTF-8 sed 's/=.*/=/' f; sed 's/=.*/=/' f
% id=\351x\n
| id=

= A last line without a newline stays without
needs GNU_EXTENSIONS
$ printf 'a\nserial=77' | sed 's/serial=//'
| a
% 77

= The missing newline is supplied when more output follows
needs GNU_EXTENSIONS
$ printf 'a' > 1; printf 'b' > 2; sed p 1 2
| a
| a
| b
% b

= Appending after an unterminated last line starts a new line
needs GNU_EXTENSIONS IN_PLACE
$ printf 'Name: x' > control; sed -i '$a Size: 4' control; cat control
| Name: x
| Size: 4

= CR is an ordinary character: it is captured and $ comes after it
$ printf 'OK\r\n' | sed -n -e '/OK$/s/^/wrong/' -e 's/\(.*\)/<\1>/p'
% <OK\r>\n

= CRLF endings survive an edit, and -b is accepted
needs GNU_EXTENSIONS
$ printf 'a\r\n\r\nb\r\n' | sed -b '/^\r$/d'
% a\r\n
% b\r\n

= Reformat 30000 list entries
$ seq 30000 | sed 's/.*/0.0.0.0 ad&.example # x/' | sed -e 's/[[:space:]]*#.*//' -e 's/^0\.0\.0\.0 \(.*\)$/local=\/\1\//' | cksum
| 514424059 708894

= Keep only well-formed names among 10000 entries
$ seq 10000 | sed -e 's/.*/t&.cdn-x.example/' -e '/7\.c/s/-/ /' | sed -En '/^([[:alnum:]_-]+\.)+[[:alpha:]]{2,}$/p' | cksum
| 3470823598 179005

= A leading .* that finds nothing in a line of about 100 kB must not take quadratic time
needs GNU_EXTENSIONS
$ seq -f '"k%g":"v",' 8000 | tr -d '\n' | sed -n 's/.*"token":"\([^"]*\)".*/\1/p'; echo done
| done

= More input files than descriptors
$ for i in $(seq 60); do echo $i > f$i; done; ulimit -n 16; sed -n '$=' f*
| 60

= Delete one long key from a list
needs GNU_EXTENSIONS
$ k=$(seq -s x 450); printf 'a\n%s\nb\n' "$k" | sed "/^$k\$/d"
| a
| b
