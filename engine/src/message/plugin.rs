//! Messages about loading a plugin.

messages! {
    plugin_unloadable(path, detail)
        "cannot load the plugin `{path}`: {detail}" "не удаётся загрузить плагин «{path}»: {detail}";
    plugin_symbol_missing(path, symbol)
        "`{path}` is not a plugin: it does not export `{symbol}`"
        "«{path}» — не плагин: в нём нет символа «{symbol}»";
    plugin_abi_version(path, found, supported)
        "the plugin `{path}` has ABI version {found}, and this engine supports {supported}"
        "плагин «{path}» собран для ABI версии {found}, а программа поддерживает версию {supported}"
        hint "rebuild it with the current poverka_plugin.h" "пересоберите его с текущим poverka_plugin.h";
    plugin_malformed(path, field)
        "the descriptor of the plugin `{path}` is malformed: {field}"
        "описание плагина «{path}» составлено неверно: {field}";
    plugin_kernel_clash(plugin, kernel, owner)
        "the plugin `{plugin}` offers the kernel `{kernel}`, which `{owner}` already has"
        "плагин «{plugin}» предлагает функцию «{kernel}», которая уже есть в «{owner}»"
        hint "rename the kernel" "переименуйте функцию";
}
