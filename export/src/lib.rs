//! Exports results as a workbook with live formulas and as XML for the state register.
