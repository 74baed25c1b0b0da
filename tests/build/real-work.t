# Whole programs that lean on sed.

= An Autoconf and Libtool project comes out the same as with the system's sed
needs autoreconf automake libtoolize cc
$ system_sed=$(PATH=${PATH#*:} && command -v sed)
$ build_with() (
>	mkdir bin && ln -s "$1" bin/sed && PATH=$PWD/bin:$PATH &&
>	cp -R "$TESTS/build/autotools" project && cd project &&
>	{ autoreconf -i && ./configure --prefix=/usr && make install DESTDIR="$PWD/root"; } >log 2>&1 &&
>	./greet && grep -c "^SED = .*/case.*/bin/sed$" Makefile &&
>	rm -r autom4te.cache config.log ../bin && mv "$PWD" "../$2"
> )
$ build_with "$SEDBOX" ours
| hello from a library
| 1
$ build_with "$system_sed" theirs >/dev/null && diff -r ours theirs

= dc.sed calculates
needs dc-sed
$ lines '4k 2v p' '2 64^ p' '0k 1234567 7654321* p' '5k 22 7/ p' '16o 255 p' |
> sed -f /usr/share/doc/sed/examples/dc.sed
| 1.4142
| 18446744073709551616
| 9449772114007
| 3.14285
| FF

= make demo edits the sample configuration
$ mkdir out && cp "$SEDBOX" "${SEDBOX%/*}/config.h" out && ln -s sedbox out/sed
$ sh "$SOURCE/examples/demo.sh" out >/dev/null && diff "$SOURCE/examples/network" out/demo/network |
> grep '^>'
| > 	option ipaddr '10.0.0.1'
| > 	option hostname 'router'
