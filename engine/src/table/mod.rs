//! Tables in CSV or XLSX, as people save them.
