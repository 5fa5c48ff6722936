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
cleanup: [/bin/pcsc-spy, /etc, /include, /lib/pkgconfig, /lib/cmake, /sbin, /share/doc, '*.a', '*.la']
modules:
  # Only the client library is used. From 2.4.1 on, it also speaks the protocol of a host's older pcscd.
  - name: pcsc-lite
    buildsystem: meson
    config-opts: [-Dlibsystemd=false, -Dlibudev=false, -Dpolkit=false, -Dserial=false, -Dusb=false]
    sources:
      - type: git
        url: https://github.com/LudovicRousseau/PCSC.git
        tag: 2.4.1
        commit: 5a96d5b1c6a3658c581a793d01f6a00e1a44e360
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
