//! The types of a program as Rocq sees them: with no indices, levels, sizes or pointers.

use std::collections::{BTreeMap, BTreeSet};

use syn::{Error, Result, Type};

use super::state::refuse;
use kt_compiler::model::syntax::{plain_path, type_arguments, words};
use kt_compiler::model::{PlainType, PlainVariant, Program};

#[derive(Clone, PartialEq, Eq)]
pub enum Sort {
    /// `unit`, `bool`, `nat` or `side`.
    Scalar(&'static str),
    /// What the structure holds, and knows only the weight of.
    Element,
    Hole,
    Named(String),
    /// A type of the proof's files that holds elements: a buffer's `rows`, or a layer's `inner`.
    Below(&'static str),
    /// A cadeque's buffer of stored values.
    Held(Box<Self>),
    /// A row, a bundle or an array.
    List(Box<Self>),
    Either(Box<Self>, Box<Self>),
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
    pub program: &'a Program,
    pub families: BTreeMap<String, Family>,
    /// Rocq's constructor for each of Rust's.
    pub constructors: BTreeMap<String, String>,
}

/// `Foot Left Any: Tail Red` gives `Foot_TailRed`.
pub fn constructor_name(label: &str) -> String {
    let (owner, case): (&str, &str) = label.split_once(':').unwrap_or((label, "Of"));
    format!("{}_{}", owner.split(' ').next().unwrap_or_default(), case.replace(' ', ""))
}

pub fn rust_path(plain: &PlainType, variant: &PlainVariant) -> String {
    variant.name.as_ref().map_or(plain.name.to_string(), |name| format!("{}::{name}", plain.name))
}

impl Sort {
    pub fn rocq(&self) -> String {
        match self {
            Self::Scalar(name) => (*name).to_owned(),
            Self::Element => "E".to_owned(),
            Self::Below(name) => format!("({name} (E := E))"),
            Self::Held(item) => format!("(held {})", item.rocq()),
            Self::Either(row, node) => format!("({} + {})%type", row.rocq(), node.rocq()),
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
            Self::Below(_) => vec![&Self::Element],
            Self::List(inner) | Self::Held(inner) | Self::Option(inner) => vec![inner],
            Self::Tuple(parts) => parts.iter().collect(),
            Self::Threaded(first, second) | Self::Either(first, second) => vec![first, second],
            _ => Vec::new(),
        }
    }
}

impl<'a> Sorts<'a> {
    pub fn new(program: &'a Program) -> Result<Self> {
        let mut sorts: Self = Self { program, families: BTreeMap::new(), constructors: BTreeMap::new() };
        for plain in &program.types {
            for variant in &plain.variants {
                let fields: Vec<Sort> = variant.fields.iter().map(|field| sorts.of(field)).collect::<Result<_>>()?;
                let family: &mut Family = sorts.families.entry(plain.instance.name.clone()).or_default();
                (family.is_transient, family.is_faced) = (plain.marks.is_transient, plain.marks.is_faced);
                // A variant that has other fields at other indices gets a prime for each.
                let mut constructor: String = constructor_name(&variant.label);
                while *family.constructors.entry(constructor.clone()).or_insert(fields.clone()) != fields {
                    constructor.push('\'');
                }
                sorts.constructors.insert(rust_path(plain, variant), constructor);
            }
        }
        // What the runtime's slots hold.
        let named = |name: &str| Sort::Named(name.to_owned());
        for (slot, inner) in [("Stored", vec![named("StoredTriple")]), ("Item", vec![named("Item"), named("Item")])] {
            if program.aliases.iter().any(|alias| alias.name == slot) {
                let constructors =
                    [(format!("{slot}_Ground"), vec![Sort::Element]), (format!("{slot}_Inner"), inner)].into();
                sorts.families.insert(slot.to_owned(), Family { constructors, ..Family::default() });
            }
        }
        Ok(sorts)
    }

    pub fn of(&self, ty: &Type) -> Result<Sort> {
        let unknown = || Error::new_spanned(ty, format!("the proof does not know the type `{}`", words(ty)));
        let named = match ty {
            Type::Reference(reference) if reference.mutability.is_some() => {
                return refuse(ty, "only a whole parameter may be a `&mut`");
            }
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
        let elements = || Box::new(Sort::List(Box::new(Sort::Element)));
        Ok(match plain_path(named).as_str() {
            "Fallible" | "Ptr" | "Segment" | "Shared" => *argument(0)?,
            "OnTop" => *argument(1)?,
            "Option" => Sort::Option(argument(0)?),
            "Threaded" => Sort::Threaded(argument(0)?, argument(1)?),
            "Hole" => Sort::Hole,
            "Member" | "Slot" => Sort::Element,
            "Bundle" | "Row" | "AnyLoad" => *elements(),
            "Open" => Sort::Option(elements()),
            "Three" => Sort::Tuple(vec![Sort::Option(Box::new(Sort::Element)); 3]),
            "Bundles" => Sort::Tuple(vec![Sort::Option(elements()); 3]),
            "I" => Sort::Below("inner"),
            "Rows" => Sort::Below("rows"),
            "RowOr" => Sort::Either(elements(), argument(1)?),
            "bool" => Sort::Scalar("bool"),
            "usize" | "u64" => Sort::Scalar("nat"),
            "Height" => Sort::Scalar("unit"),
            "Side" => Sort::Scalar("side"),
            "rt::Stored" => stored,
            "rt::Buffer" => Sort::Held(Box::new(stored)),
            "rt::Few" | "rt::Load" => Sort::List(Box::new(stored)),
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
