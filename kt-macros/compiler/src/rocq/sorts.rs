//! The types of a program as Rocq sees them: with no indices, levels, sizes or pointers.

use std::collections::{BTreeMap, BTreeSet};

use syn::{Error, Result, Type};

use crate::model::syntax::{plain_path, type_arguments, words};
use crate::model::{PlainVariant, Program};

#[derive(Clone, PartialEq, Eq)]
pub enum Sort {
    /// `unit`, `bool`, `nat` or `side`.
    Scalar(&'static str),
    Chunk,
    Hole,
    Named(String),
    /// A buffer or an array.
    List(Box<Self>),
    Option(Box<Self>),
    Tuple(Vec<Self>),
    Threaded(Box<Self>, Box<Self>),
}

/// All instances of one type of the specification.
#[derive(Default)]
pub struct Family {
    pub constructors: BTreeMap<String, Vec<Sort>>,
    pub is_transient: bool,
    pub is_faced: bool,
}

pub struct Sorts<'a> {
    program: &'a Program,
    pub families: BTreeMap<String, Family>,
    /// Rocq's constructor for each of Rust's.
    pub constructors: BTreeMap<String, String>,
}

/// `Foot Left Any: Tail Red` gives `Foot_TailRed`.
pub fn constructor_name(label: &str) -> String {
    let (owner, case): (&str, &str) = label.split_once(':').unwrap_or((label, "Of"));
    format!("{}_{}", owner.split(' ').next().unwrap_or_default(), case.replace(' ', ""))
}

impl Sort {
    pub fn rocq(&self) -> String {
        match self {
            Self::Scalar(name) => (*name).to_owned(),
            Self::Chunk => "(list element)".to_owned(),
            Self::Hole => "unit".to_owned(),
            Self::Named(name) => name.clone(),
            Self::List(item) => format!("(list {})", item.rocq()),
            Self::Option(inner) => format!("(option {})", inner.rocq()),
            Self::Tuple(parts) => format!("({})", parts.iter().map(Self::rocq).collect::<Vec<String>>().join(" * ")),
            Self::Threaded(body, tail) => format!("(threaded {} {})", body.rocq(), tail.rocq()),
        }
    }

    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::List(inner) | Self::Option(inner) => vec![inner],
            Self::Tuple(parts) => parts.iter().collect(),
            Self::Threaded(body, tail) => vec![body, tail],
            _ => Vec::new(),
        }
    }
}

impl<'a> Sorts<'a> {
    pub fn new(program: &'a Program) -> Result<Self> {
        let mut sorts: Self = Self { program, families: BTreeMap::new(), constructors: BTreeMap::new() };
        for plain in &program.types {
            for PlainVariant { name, label, fields } in &plain.variants {
                let fields: Vec<Sort> = fields.iter().map(|field| sorts.of(field)).collect::<Result<_>>()?;
                let path: String =
                    name.as_ref().map_or(plain.name.to_string(), |name| format!("{}::{name}", plain.name));
                sorts.constructors.insert(path, constructor_name(label));
                let family: &mut Family = sorts.families.entry(plain.instance.name.clone()).or_default();
                (family.is_transient, family.is_faced) = (plain.marks.is_transient, plain.marks.is_faced);
                if *family.constructors.entry(constructor_name(label)).or_insert(fields.clone()) != fields {
                    return Err(Error::new_spanned(
                        &plain.name,
                        format!("`{label}` has other fields at other indices"),
                    ));
                }
            }
        }
        // What the runtime's slots hold, and a layer's members: a chunk, or a bundle after its height.
        let named = |name: &str| Sort::Named(name.to_owned());
        for (user, slot, inner) in [
            ("Stored", "Stored", vec![named("StoredTriple")]),
            ("Item", "Item", vec![named("Item"), named("Item")]),
            ("Layer", "Member", vec![Sort::Scalar("nat"), Sort::List(Box::new(named("Member")))]),
        ] {
            if program.aliases.iter().any(|alias| alias.name == user) || sorts.families.contains_key(user) {
                let constructors =
                    [(format!("{slot}_Ground"), vec![Sort::Chunk]), (format!("{slot}_Inner"), inner)].into();
                sorts.families.insert(slot.to_owned(), Family { constructors, ..Family::default() });
            }
        }
        Ok(sorts)
    }

    pub fn of(&self, ty: &Type) -> Result<Sort> {
        let unknown = || Error::new_spanned(ty, format!("the proof does not know the type `{}`", words(ty)));
        let named = match ty {
            Type::Reference(reference) => return self.of(&reference.elem),
            Type::Array(array) => return Ok(Sort::List(Box::new(self.of(&array.elem)?))),
            Type::Tuple(tuple) if tuple.elems.is_empty() => return Ok(Sort::Scalar("unit")),
            Type::Tuple(tuple) => {
                return tuple.elems.iter().map(|part| self.of(part)).collect::<Result<_>>().map(Sort::Tuple);
            }
            Type::Path(named) => &named.path,
            _ => return Err(unknown()),
        };
        let argument =
            |index: usize| self.of(type_arguments(&named.segments[0]).get(index).ok_or_else(unknown)?).map(Box::new);
        let stored: Sort = Sort::Named("Stored".to_owned());
        let member = || Sort::Named("Member".to_owned());
        let open = || Sort::Option(Box::new(member()));
        Ok(match plain_path(named).as_str() {
            "Fallible" | "Ptr" | "Segment" | "Shared" => *argument(0)?,
            "Option" => Sort::Option(argument(0)?),
            "Threaded" => Sort::Threaded(argument(0)?, argument(1)?),
            "Hole" => Sort::Hole,
            "Bundle" => Sort::Chunk,
            "Member" => member(),
            "Open" => open(),
            "Three" => Sort::Tuple(vec![open(), open(), open()]),
            "I" => Sort::List(Box::new(member())),
            "bool" => Sort::Scalar("bool"),
            "usize" | "u64" | "u8" => Sort::Scalar("nat"),
            "Side" => Sort::Scalar("side"),
            "rt::Stored" => stored,
            "rt::Buffer" | "rt::Few" => Sort::List(Box::new(stored)),
            "AnyItem" => Sort::Named("Item".to_owned()),
            name => match self.program.aliases.iter().find(|alias| alias.name == name) {
                Some(alias) => self.of(&alias.target)?,
                None => Sort::Named(
                    self.program
                        .types
                        .iter()
                        .find(|plain| plain.name == name)
                        .ok_or_else(unknown)?
                        .instance
                        .name
                        .clone(),
                ),
            },
        })
    }

    /// Whether a value of `sort` can hold a `wanted`. The hole in a `Threaded` is filled, and does not count.
    pub fn holds(&self, sort: &Sort, wanted: &Sort) -> bool {
        let (mut pending, mut seen): (Vec<&Sort>, BTreeSet<&str>) = (vec![sort], BTreeSet::new());
        while let Some(sort) = pending.pop() {
            match sort {
                _ if sort == wanted => return true,
                Sort::Threaded(..) if *wanted == Sort::Hole => {}
                Sort::Named(name) if seen.insert(name) => {
                    pending.extend(self.families[name].constructors.values().flatten())
                }
                _ => pending.extend(sort.parts()),
            }
        }
        false
    }
}
