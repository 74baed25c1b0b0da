SUMMARY = "Small, fast sed"
DESCRIPTION = "A sed for firmware and initramfs images that gives GNU sed's results."
SECTION = "console/utils"
LICENSE = "MIT & Unicode-DFS-2015"
LIC_FILES_CHKSUM = "file://LICENSE;md5=602a91da4c49c11380a08374c21d0ac6 \
                    file://libbb/unicode_data.h;beginline=4;endline=30;md5=800e43e412f6052f74a25d821da9a65c"

inherit externalsrc update-alternatives

EXTERNALSRC = "${@os.path.realpath(d.getVar('FILE_DIRNAME') + '/../../../..')}"
EXTERNALSRC_SYMLINKS = ""

# One of tiny, initramfs, router, default and full, and changes to it, as in "UTF8=n".
SEDBOX_CONFIG ?= "default"
SEDBOX_SWITCHES ?= ""

EXTRA_OEMAKE = "-C ${S} O=${B} STRIP=true"

do_configure() {
    oe_runmake ${SEDBOX_CONFIG}_defconfig SWITCHES="${SEDBOX_SWITCHES} STATIC=n"
}

do_compile() {
    oe_runmake
}

do_install() {
    oe_runmake install DESTDIR=${D} BINDIR=${base_bindir} MANDIR=${mandir}
}

# BusyBox's sed has priority 50, and GNU sed 100.
ALTERNATIVE:${PN} = "sed"
ALTERNATIVE_LINK_NAME[sed] = "${base_bindir}/sed"
ALTERNATIVE_TARGET[sed] = "${base_bindir}/sedbox"
ALTERNATIVE_PRIORITY = "75"
