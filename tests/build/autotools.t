# Autoconf, Automake and Libtool run sed some hundreds of times to build tests/build/autotools.

= An Autoconf and Libtool project comes out the same as with the system's sed
$ system_sed=$(PATH=${PATH#*:} && command -v sed)
$ build_with() (
> 	mkdir bin && ln -s "$1" bin/sed && PATH=$PWD/bin:$PATH &&
> 	cp -R "$TESTS/build/autotools" project && cd project &&
> 	{ autoreconf -i && ./configure --prefix=/usr && make install DESTDIR="$PWD/root"; } >log 2>&1 &&
> 	./greet && grep -c "^SED = .*/case.*/bin/sed$" Makefile &&
> 	rm -r autom4te.cache config.log ../bin && mv "$PWD" "../$2"
> )
$ build_with "$SEDBOX" ours
| hello from a library
| 1
$ build_with "$system_sed" theirs >/dev/null && diff -r ours theirs
