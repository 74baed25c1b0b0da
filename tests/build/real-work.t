# Whole programs that lean on sed.

= dc.sed calculates
needs dc-sed
$ lines '4k 2v p' '2 64^ p' '0k 1234567 7654321* p' '5k 22 7/ p' '16o 255 p' q |
> sed -f /usr/share/doc/sed/examples/dc.sed
| 1.4142
| 18446744073709551616
| 9449772114007
| 3.14285
| FF
|

= make demo edits the sample configuration
$ mkdir out && cp "$SEDBOX" "${SEDBOX%/*}/config.h" out && ln -s sedbox out/sed
$ sh "$SOURCE/examples/demo.sh" out >/dev/null && diff "$SOURCE/examples/network" out/demo/network |
> grep '^>'
| > 	option ipaddr '10.0.0.1'
| > 	option hostname 'router'
