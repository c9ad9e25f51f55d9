//! Reads `kind`, `meter` and `gives`. It comes last, when the type of every value is known.

use std::sync::Arc;

use poverka_foundation::message::file;
use poverka_foundation::yaml::{self, Node};
use poverka_foundation::{Errors, excerpt};

use super::assemble::Declarations;
use crate::message::{formula, procedure};
use crate::procedure::{Giver, Holder, InputKind, JOB, Kind, Meaning, Meter, Procedure, Purpose};
use crate::value::Type;

mod message {
    messages! {
        gives_type(meaning, name, wanted)
            "`{meaning}` must be {wanted}, and `{name}` is not" "для «{meaning}» нужен тип «{wanted}», а у «{name}» он другой";
        gives_rows(meaning, name)
            "`{meaning}` is one value for the whole job, and `{name}` has one on each row"
            "«{meaning}» — одно значение на всё задание, а «{name}» вычисляется для каждой строки";
        gives_unitless(meaning, name)
            "`{name}` has no `unit`, and `{meaning}` is passed on with its unit"
            "у «{name}» не указана единица (unit), а «{meaning}» передаётся вместе с единицей";
        gives_not_choice(name)
            "`{name}` is not an input of the job with `one_of`, so it cannot choose a value"
            "«{name}» — не исходная величина с вариантами (one_of), поэтому выбирать по ней нельзя";
    }
}

pub fn read(procedure: &Procedure, declared: &Declarations, errors: &mut Errors) -> Purpose {
    let Some(kind) = &declared.kind else {
        if let Some(stray) = declared.meter.as_ref().or(declared.gives.first().map(|entry| &entry.0)) {
            errors.add(&stray.place, file::key_missing("kind"));
        }
        return super::guess::purpose(procedure);
    };
    let mut gives: Vec<Giver> = Vec::new();
    for (key, written) in &declared.gives {
        let Some(meaning) = key.word(&Meaning::WORDS, errors) else { continue };
        // An extension may have removed or changed a value that its base gives; the meaning then goes with it.
        let is_own = Arc::ptr_eq(&key.place.source, &procedure.source);
        let mut unheard = Errors::default();
        gives.retain(|giver| giver.meaning != meaning);
        gives.extend(givers(procedure, meaning, written, if is_own { &mut *errors } else { &mut unheard }));
    }
    Purpose {
        kind: kind.word(&Kind::WORDS, errors).unwrap_or_default(),
        meter: declared.meter.as_ref().and_then(|meter| meter.word(&Meter::WORDS, errors)),
        gives,
        is_guessed: false,
    }
}

/// A name, a list of names, or `{input: {choice: name}}`.
fn givers(procedure: &Procedure, meaning: Meaning, written: &Node, errors: &mut Errors) -> Vec<Giver> {
    let giver = |name: &Node, when, errors: &mut Errors| {
        Some(Giver { meaning, holder: holder(procedure, meaning, name, errors)?, when })
    };
    let yaml::Kind::Map(choosers) = &written.kind else {
        return written.one_or_many().iter().filter_map(|name| giver(name, None, errors)).collect();
    };
    let mut found = Vec::new();
    for (chooser, names) in choosers {
        let quantity =
            procedure.quantity(chooser.key()).filter(|&own| procedure.quantities[own].level == JOB);
        let Some(InputKind::Choice(choices)) = quantity.and_then(|own| Some(&procedure.input_of(own)?.kind))
        else {
            errors.add(&chooser.place, message::gives_not_choice(&excerpt(chooser.key())));
            continue;
        };
        let words: Vec<(&str, &str)> = choices.iter().map(|choice| (&*choice.name, &*choice.name)).collect();
        for (choice, name) in names.entries(errors) {
            if let Some(choice) = choice.word(&words, errors) {
                found.extend(giver(name, quantity.map(|own| (own, choice.to_owned())), errors));
            }
        }
    }
    found
}

fn holder(procedure: &Procedure, meaning: Meaning, written: &Node, errors: &mut Errors) -> Option<Holder> {
    let (name, key, place) = (written.text(errors)?.trim(), meaning.name(), &written.place);
    let wanted: &[Type] = match meaning {
        Meaning::Date => &[Type::Date],
        Meaning::Line => &[Type::Text, Type::Number],
        Meaning::Whole => &[Type::Boolean],
        _ => &[Type::Number],
    };
    let wrong_type = || message::gives_type(key, &excerpt(name), &wanted[0].name());
    if let Some(field) = name.strip_prefix("header.") {
        let known = || procedure.layout.header.iter().map(|own| own.name.as_str());
        return match meaning {
            _ if !known().any(|own| own == field) => errors
                .fail(place, procedure::layout_unknown(&excerpt(field), "header").suggesting(field, known())),
            Meaning::Date | Meaning::Line => Some(Holder::Header(field.to_owned())),
            _ => errors.fail(place, wrong_type()),
        };
    }
    let Some(quantity) = procedure.quantity(name) else {
        let known = procedure.names.keys().map(String::as_str);
        return errors.fail(place, formula::name_unknown(&excerpt(name)).suggesting(name, known));
    };
    let (declared, has_unit) = (
        &procedure.quantities[quantity],
        procedure.description(quantity).is_some_and(|own| own.unit.is_some()),
    );
    match meaning {
        _ if !wanted.contains(&declared.kind) => errors.fail(place, wrong_type()),
        Meaning::Factor | Meaning::Error | Meaning::Limit | Meaning::Line => Some(Holder::Value(quantity)),
        _ if declared.level != JOB => errors.fail(place, message::gives_rows(key, name)),
        _ if declared.kind == Type::Number && !has_unit => {
            errors.fail(place, message::gives_unitless(key, name))
        }
        _ => Some(Holder::Value(quantity)),
    }
}
