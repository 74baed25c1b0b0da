# Idioms of network scripts: addresses, leases and web formats.

= Put colons into twelve hex digits
$ echo 02005e10203f | sed 's/../&:/g;s/:$//'
| 02:00:5e:10:20:3f

= Keep only well-formed addresses
$ printf '02:00:5E:10:20:3f\n02:00:5e:10:20\nzz:00:5e:10:20:3f\n' | sed -nE '/^([[:xdigit:]]{2}:){5}[[:xdigit:]]{2}$/p'
| 02:00:5E:10:20:3f

= Make printf escapes of an address
$ echo '02:00:5e' | sed 's/^/:/;s/:/\\x/g'
| \x02\x00\x5e

= Upper-case with y
$ echo '02:ab:cd:ef' | sed y/abcdef/ABCDEF/
| 02:AB:CD:EF

= Take the gateway and device of the default route
$ printf '192.0.2.0/24 dev lan\ndefault via 198.51.100.1 dev wan metric 5\n' | sed -n 's/^default via \([^ ]\{1,\}\) dev \([^ ]\{1,\}\).*/\2 \1/p'
| wan 198.51.100.1

= Make a reverse lookup name
$ echo 192.0.2.45 | sed -E 's/^([0-9]+)\.([0-9]+)\.([0-9]+)\.([0-9]+)$/\4.\3.\2.\1.in-addr.arpa/'
| 45.2.0.192.in-addr.arpa

= Check octet ranges with alternation under an interval
$ o='(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])'
> printf '192.0.2.255\n192.0.2.256\n1.2.3\n' | sed -nE "/^($o\\.){3}$o\$/p"
| 192.0.2.255

= The longest alternative wins, not the first
$ echo 'host 254 wlan0' | sed -E 's/[0-9]|[1-9][0-9]|2[0-5][0-9]/N/;s/w|wl|wlan/IF/'
| host N IF0

= An earlier group takes the longest alternative even when a later group could take the rest
$ echo 'wlan0' | sed -E 's/^(wl|wlan)(.*)$/\1 \2/'
| wlan 0

= A unit written after its own prefix in an alternation
$ echo '64MiB free' | sed -E 's/^([0-9]+)(M|MiB)(.*)/\1|\2|\3/'
| 64|MiB| free

= Pad the groups of an IPv6 address with a loop
$ echo '2001:db8:0:a:bc::1' | sed -E -e :p -e 's/(^|:)([0-9a-f]{1,3})(:|$)/\10\2\3/' -e tp
| 2001:0db8:0000:000a:00bc::0001

= Take addresses only from the answer part; p is followed by a blank and }
needs GNU_EXTENSIONS
$ printf 'Address: 127.0.0.1\n\nName: h\nAddress 1: 192.0.2.8\n' | sed -n '/^Name/,$ { s/^Address[^:]*: //p }'
| 192.0.2.8

= Remove a lease by address, whatever the case
needs IN_PLACE
$ printf '1 02:00:5E:00:00:0A a\n2 02:00:5e:00:00:0b b\n' > leases
> sed -i -e 's/.* 02:00:5e:00:00:0a .*//i' -e '/^$/d' leases; cat leases
| 2 02:00:5e:00:00:0b b

= Remove everything unsafe from a name sent by a client
$ printf 'my$(x) p\303\251c;_1.lan\n' | sed 's/[^A-Za-z0-9.-]//g'
| myxpc1.lan

= Remove the commented plain passphrase, matched after a tab
needs GNU_EXTENSIONS
$ printf 'network={\n\t#psk="x"\n\tpsk=0a1b\n}\n' | sed '/^\t#/d'
| network={
% \tpsk=0a1b\n
| }

= Drop the headers of a reply
needs GNU_EXTENSIONS
$ printf 'HTTP/1.0 200 OK\r\nX: y\r\n\r\n203.0.113.9\n' | sed '1,/^\r\?$/d'
| 203.0.113.9

= Convert to CRLF and back
needs GNU_EXTENSIONS
$ printf 'a\nb\r\n' | sed 's/\r*$/\r/' | tee dos | sed 's/\r$//'; cat dos
| a
| b
% a\r\n
% b\r\n

= Prepare a form value for printf
$ echo 'a+b%21%2Fc' | sed 'y/+/ /;s/%\(..\)/\\x\1/g'
| a b\x21\x2Fc

= Take one parameter of a query string
$ echo 'xid=9&id=42&n=a' | sed -n 's/^\(.*&\)\{0,1\}id=\([^&]*\).*/\2/p'
| 42

= Escape text for a web page
$ echo '<a href="x">&</a>' | sed 's/&/\&amp;/g; s/</\&lt;/g; s/>/\&gt;/g; s/"/\&quot;/g'
| &lt;a href=&quot;x&quot;&gt;&amp;&lt;/a&gt;

= Remove tags, also ones that span lines
$ printf '<r><ip\n t="4">192.0.2.3</ip></r>\n' | sed -e :a -e 's/<[^>]*>//g;/</{N;ba' -e '}'
| 192.0.2.3

= Read a string that holds escaped quotes
$ printf '%s\n' '{"m":"say \"hi\" \\","z":"1"}' | sed -E 's/.*"m":"(([^"\]|\\.)*)".*/\1/'
| say \"hi\" \\

= Make one JSON string of several lines
needs GNU_EXTENSIONS
$ printf 'a"b\\\n\tc\n' | sed ':a;$!{N;ba};s/["\\]/\\&/g;s/\t/\\t/g;s/\n/\\n/g'
| a\"b\\\n\tc

= Put each record of a reply on its own line
needs GNU_EXTENSIONS
$ echo '[{"a":1},{"a":2}]' | sed 's/},{/}\n{/g;s/^\[\|\]$//g'
| {"a":1}
| {"a":2}

= Take the body of the first certificate
$ printf 'x\n--BEGIN C--\nAAA\nBBB\n--END C--\n--BEGIN C--\nCCC\n--END C--\n' | sed -n '/^--BEGIN/,/^--END/{/^--END/q;/^--/!p;}'
| AAA
| BBB

= Fold a key at 64 columns
needs GNU_EXTENSIONS
$ printf '%0150d\n' 7 | sed 's/\S\{64\}/&\n/g'
| 0000000000000000000000000000000000000000000000000000000000000000
| 0000000000000000000000000000000000000000000000000000000000000000
| 0000000000000000000007

= Reduce a mixed block list to names
$ printf '# c\n0.0.0.0 a.example # x\r\n127.0.0.1\tlocalhost\n||b.example^\nbad<name.example\n' | sed 's/[[:cntrl:]]$//;s/ *#.*//;s/^[0-9.]*[[:blank:]]//;s/^||\(.*\)^$/\1/;/[^[:alnum:]._-]/d;/\./!d;'
| a.example
| b.example
