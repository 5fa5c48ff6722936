# Untested: nobody has built this manifest yet. The host must run pcscd.
id: io.github.simbook.Simbook
runtime: org.gnome.Platform
runtime-version: '49'
sdk: org.gnome.Sdk
command: simbook
finish-args:
  - --socket=pcsc
  - --socket=wayland
  - --socket=fallback-x11
  - --share=ipc
  - --device=dri
cleanup: [/include, /lib/pkgconfig, /lib/cmake, /sbin, /share/doc, '*.a', '*.la']
modules:
  # Only the client library is used, and it must speak the protocol of the host's pcscd.
  - name: pcsc-lite
    config-opts: [--disable-libsystemd, --disable-libudev, --disable-serial, --disable-usb, --disable-documentation]
    sources:
      - type: archive
        url: https://pcsclite.apdu.fr/files/pcsc-lite-1.9.9.tar.bz2
        sha256: cbcc3b34c61f53291cecc0d831423c94d437b188eb2b97b7febc08de1c914e8a
  - name: libcsv
    sources:
      - type: archive
        url: https://downloads.sourceforge.net/project/libcsv/libcsv/libcsv-3.0.3/libcsv-3.0.3.tar.gz
        sha256: d9c0431cb803ceb9896ce74f683e6e5a0954e96ae1d9e4028d6e0f967bebd7e4
  - name: uchardet
    buildsystem: cmake-ninja
    config-opts: [-DBUILD_BINARY=OFF, -DCMAKE_INSTALL_LIBDIR=lib, -DCMAKE_POLICY_VERSION_MINIMUM=3.5]
    sources:
      - type: archive
        url: https://www.freedesktop.org/software/uchardet/releases/uchardet-0.0.8.tar.xz
        sha256: e97a60cfc00a1c147a674b097bb1422abd9fa78a2d9ce3f3fdcc2e78a34ac5f0
  - name: simbook
    buildsystem: meson
    config-opts: [-Dtests=false]
    sources:
      - type: dir
        path: ../..
