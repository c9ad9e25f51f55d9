#!/bin/sh
# Builds the managed SIKN.dll and TPULibrary.dll into a folder, with Mono's compiler.
set -eu
folder=${1:?usage: managed.sh FOLDER}
sources=$(dirname "$0")/../../ffi/dotnet
for name in SIKN TPULibrary; do
    mcs -target:library -optimize -warn:4 -warnaserror -codepage:utf8 -out:"$folder/$name.dll" \
        "$sources/$name"/*.cs "$sources"/Shared/*.cs
done
