//! Finds the file that this code was loaded from, whatever it has been renamed to.

use std::io;
use std::path::PathBuf;

#[cfg(unix)]
pub(super) fn path() -> io::Result<PathBuf> {
    use std::ffi::{CStr, OsStr};
    use std::os::unix::ffi::OsStrExt;

    let address = path as *const libc::c_void;
    // The loader keeps the name as it was given, which misleads once the host changes its folder.
    let maps = std::fs::read("/proc/self/maps").unwrap_or_default();
    let mapped = maps.split(|&byte| byte == b'\n').find_map(|line| {
        let (start, end) = str::from_utf8(line.split(|&byte| byte == b' ').next()?).ok()?.split_once('-')?;
        let range = usize::from_str_radix(start, 16).ok()?..usize::from_str_radix(end, 16).ok()?;
        line.get(line.iter().position(|&byte| byte == b'/')?..).filter(|_| range.contains(&address.addr()))
    });
    if let Some(name) = mapped {
        return Ok(OsStr::from_bytes(name).into());
    }
    // SAFETY: `Dl_info` is plain data, and the name that `dladdr` gives lives as long as this library.
    unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        if libc::dladdr(address, &mut info) == 0 || info.dli_fname.is_null() {
            return Err(io::ErrorKind::NotFound.into());
        }
        Ok(OsStr::from_bytes(CStr::from_ptr(info.dli_fname).to_bytes()).into())
    }
}

#[cfg(windows)]
pub(super) fn path() -> io::Result<PathBuf> {
    use std::ffi::OsString;
    use std::os::windows::ffi::OsStringExt;

    use windows_sys::Win32::System::LibraryLoader::{
        GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
        GetModuleFileNameW, GetModuleHandleExW,
    };

    let flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
    let (mut module, mut name) = (std::ptr::null_mut(), vec![0_u16; 32_768]);
    // SAFETY: with these flags the second argument is an address inside the module, and is not read;
    // the buffer is as long as stated.
    let length = unsafe {
        if GetModuleHandleExW(flags, path as *const u16, &mut module) == 0 {
            return Err(io::Error::last_os_error());
        }
        GetModuleFileNameW(module, name.as_mut_ptr(), name.len() as u32)
    };
    match length as usize {
        0 => Err(io::Error::last_os_error()),
        length => Ok(OsString::from_wide(&name[..length]).into()),
    }
}
