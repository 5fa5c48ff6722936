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
  # Flatpak has no narrower permission that covers serial ports.
  - --device=all
  - --system-talk-name=org.freedesktop.ModemManager1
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
  - name: qrencode
    buildsystem: cmake-ninja
    config-opts: [-DBUILD_SHARED_LIBS=ON, -DWITH_TOOLS=OFF, -DCMAKE_INSTALL_LIBDIR=lib,
                  -DCMAKE_POLICY_VERSION_MINIMUM=3.5]
    sources:
      - type: archive
        url: https://github.com/fukuchi/libqrencode/archive/refs/tags/v4.1.1.tar.gz
        sha256: 5385bc1b8c2f20f3b91d258bf8ccc8cf62023935df2d2676b5b67049f31a049c
  # The runtime has ICU and libarchive. libphonenumber needs these two.
  - name: abseil
    buildsystem: cmake-ninja
    config-opts: [-DBUILD_SHARED_LIBS=ON, -DCMAKE_CXX_STANDARD=17, -DCMAKE_INSTALL_LIBDIR=lib]
    sources:
      - type: archive
        url: https://github.com/abseil/abseil-cpp/archive/refs/tags/20240722.0.tar.gz
        sha256: f50e5ac311a81382da7fa75b97310e4b9006474f9560ac46f54a9967f07d4ae3
  - name: protobuf
    buildsystem: cmake-ninja
    config-opts: [-DBUILD_SHARED_LIBS=ON, -DCMAKE_CXX_STANDARD=17, -DCMAKE_INSTALL_LIBDIR=lib,
                  -Dprotobuf_ABSL_PROVIDER=package, -Dprotobuf_BUILD_TESTS=OFF]
    cleanup: [/bin]
    sources:
      - type: archive
        url: https://github.com/protocolbuffers/protobuf/releases/download/v29.3/protobuf-29.3.tar.gz
        sha256: 008a11cc56f9b96679b4c285fd05f46d317d685be3ab524b2a310be0fbad987e
  - name: libphonenumber
    buildsystem: cmake-ninja
    subdir: cpp
    config-opts: [-DBUILD_GEOCODER=OFF, -DBUILD_STATIC_LIB=OFF, -DBUILD_TESTING=OFF, -DCMAKE_CXX_STANDARD=17,
                  -DCMAKE_INSTALL_LIBDIR=lib, -DREGENERATE_METADATA=OFF, -DUSE_BOOST=OFF, -DUSE_STDMUTEX=ON]
    sources:
      - type: archive
        url: https://github.com/google/libphonenumber/archive/refs/tags/v9.0.25.tar.gz
        sha256: de4cfebe1e1da4ecfb687c7bdf312d93b37548737f5e52444d2d29d0b36d2512
  - name: mobile-broadband-provider-info
    buildsystem: simple
    build-commands:
      - install -Dm644 -t /app/share/mobile-broadband-provider-info serviceproviders.xml
    sources:
      - type: git
        url: https://gitlab.gnome.org/GNOME/mobile-broadband-provider-info.git
        tag: '20230416'
  - name: simbook
    buildsystem: meson
    config-opts: [-Dtests=false]
    sources:
      - type: dir
        path: ../..
