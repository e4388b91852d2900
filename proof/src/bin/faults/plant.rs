//! Finds, by rule, the faults that can be planted in the functions of a specification.

use std::ops::Range;

use kt_spec::Source;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, Ident, Item, Macro, Pat, Token};

/// Replaces some bytes of one file.
pub struct Fault {
    file: usize,
    pub function: String,
    rule: &'static str,
    line: usize,
    bytes: Range<usize>,
    replacement: String,
}

fn on_one_line(code: &str) -> String {
    code.split_whitespace().collect::<Vec<&str>>().join(" ")
}

impl Fault {
    /// Replaces `old`, if it stands once in the sources, within `function`.
    pub fn of_text(sources: &[Source], function: &str, rule: &'static str, old: &str, new: &str) -> Option<Self> {
        let file: usize = sources.iter().position(|source| source.text.matches(old).count() == 1)?;
        let start: usize = sources[file].text.find(old)?;
        let (line, bytes): (usize, Range<usize>) =
            (sources[file].text[..start].lines().count(), start..start + old.len());
        Some(Self { file, function: function.to_owned(), rule, line, bytes, replacement: new.to_owned() })
    }

    pub fn planted(&self, sources: &[Source]) -> Vec<Source> {
        let mut faulty: Vec<Source> = sources.to_vec();
        faulty[self.file].text.replace_range(self.bytes.clone(), &self.replacement);
        faulty
    }

    pub fn replacement(&self) -> String {
        on_one_line(&self.replacement)
    }

    pub fn describe(&self, sources: &[Source]) -> String {
        let Source { name, text } = &sources[self.file];
        let (old, new): (String, String) = (on_one_line(&text[self.bytes.clone()]), self.replacement());
        format!("{name}:{} in {}, {}: `{old}` becomes `{new}`", self.line, self.function, self.rule)
    }
}

struct Finder<'a> {
    text: &'a str,
    file: usize,
    function: String,
    faults: Vec<Fault>,
}

pub fn faults(sources: &[Source]) -> syn::Result<Vec<Fault>> {
    let mut all: Vec<Fault> = Vec::new();
    for (file, Source { text, .. }) in sources.iter().enumerate() {
        for item in syn::parse_file(text)?.items {
            let Item::Fn(function) = item else { continue };
            let mut finder: Finder<'_> = Finder { text, file, function: function.sig.ident.to_string(), faults: all };
            finder.visit_block(&function.block);
            all = finder.faults;
        }
    }
    Ok(all)
}

impl Finder<'_> {
    fn text(&self, code: &impl Spanned) -> &str {
        &self.text[code.span().byte_range()]
    }

    fn plant(&mut self, rule: &'static str, bytes: Range<usize>, replacement: String) {
        let line: usize = self.text[..bytes.start].lines().count();
        if self.text[bytes.clone()] != replacement {
            self.faults.push(Fault {
                file: self.file,
                function: self.function.clone(),
                rule,
                line,
                bytes,
                replacement,
            });
        }
    }

    fn swap<X: Spanned>(&mut self, list: &[&X]) {
        for pair in list.windows(2) {
            let bytes: Range<usize> = pair[0].span().byte_range().start..pair[1].span().byte_range().end;
            self.plant("swap", bytes, format!("{}, {}", self.text(pair[1]), self.text(pair[0])));
        }
    }

    /// Values move, so one that is repeated is shared first, and takes the place of its neighbour.
    fn values(&mut self, list: &[&Expr]) {
        // The columns of a relation are not values.
        if list.iter().any(|expr| matches!(expr, Expr::Infer(_))) {
            return;
        }
        self.swap(list);
        for pair in list.windows(2) {
            let (first, second): (String, String) = (self.text(pair[0]).to_owned(), self.text(pair[1]).to_owned());
            let bytes: Range<usize> = pair[0].span().byte_range().start..pair[1].span().byte_range().end;
            for kept in
                [(pair[0], first), (pair[1], second)].into_iter().filter(|(expr, _)| matches!(expr, Expr::Path(_)))
            {
                self.plant("repeat", bytes.clone(), format!("share(&{0}), {0}", kept.1));
            }
        }
    }
}

fn mirrored<X>(call: &Macro, parse: fn(ParseStream<'_>) -> syn::Result<X>) -> Option<(Expr, Punctuated<X, Token![,]>)> {
    let both = |input: ParseStream<'_>| {
        Ok((input.parse()?, input.parse::<Token![,]>()?, input.parse_terminated(parse, Token![,])?))
    };
    call.parse_body_with(both).ok().map(|(side, _, rest)| (side, rest))
}

impl<'ast> Visit<'ast> for Finder<'_> {
    fn visit_ident(&mut self, name: &'ast Ident) {
        let flipped: &str = match name.to_string().as_str() {
            "Front" => "Back",
            "Back" => "Front",
            _ => return,
        };
        self.plant("flip", name.span().byte_range(), flipped.to_owned());
    }

    fn visit_generic_argument(&mut self, argument: &'ast syn::GenericArgument) {
        if self.text(argument) == "S" {
            self.plant("flip", argument.span().byte_range(), "{ opposite(S, _) }".to_owned());
        }
        visit::visit_generic_argument(self, argument);
    }

    fn visit_expr(&mut self, expr: &'ast Expr) {
        let bytes: Range<usize> = expr.span().byte_range();
        match (expr, self.text(expr)) {
            (_, "S") => self.plant("flip", bytes, "opposite(S, _)".to_owned()),
            (_, "side") => self.plant("flip", bytes, "side.opposite()".to_owned()),
            (Expr::Call(call), text) if text.starts_with("Some(") => {
                self.plant("drop", bytes, "None".to_owned());
                self.values(&call.args.iter().collect::<Vec<&Expr>>());
            }
            (Expr::Call(call), _) => self.values(&call.args.iter().collect::<Vec<&Expr>>()),
            (Expr::MethodCall(call), _) => self.values(&call.args.iter().collect::<Vec<&Expr>>()),
            (Expr::Tuple(tuple), _) => self.values(&tuple.elems.iter().collect::<Vec<&Expr>>()),
            (Expr::Array(array), _) => self.values(&array.elems.iter().collect::<Vec<&Expr>>()),
            (Expr::Try(attempt), _) => {
                // A buffer that does not get what it was to be given.
                if let Expr::MethodCall(call) = &*attempt.expr {
                    self.plant("drop", bytes, self.text(&call.receiver).to_owned());
                }
            }
            (Expr::Macro(call), _) => {
                if let Some((side, values)) = mirrored(&call.mac, Expr::parse) {
                    self.values(&values.iter().collect::<Vec<&Expr>>());
                    [&side].into_iter().chain(&values).for_each(|inner| Visit::visit_expr(self, inner));
                }
            }
            _ => {}
        }
        visit::visit_expr(self, expr);
    }

    fn visit_stmt(&mut self, statement: &'ast syn::Stmt) {
        if matches!(statement, syn::Stmt::Expr(Expr::Try(_) | Expr::Assign(_), Some(_))) {
            self.plant("drop", statement.span().byte_range(), String::new());
        }
        visit::visit_stmt(self, statement);
    }

    fn visit_pat(&mut self, pattern: &'ast Pat) {
        match pattern {
            Pat::TupleStruct(case) => self.swap(&case.elems.iter().collect::<Vec<&Pat>>()),
            Pat::Tuple(tuple) => self.swap(&tuple.elems.iter().collect::<Vec<&Pat>>()),
            Pat::Slice(array) => self.swap(&array.elems.iter().collect::<Vec<&Pat>>()),
            Pat::Macro(call) => {
                if let Some((side, parts)) = mirrored(&call.mac, Pat::parse_single) {
                    self.swap(&parts.iter().collect::<Vec<&Pat>>());
                    Visit::visit_expr(self, &side);
                    parts.iter().for_each(|inner| Visit::visit_pat(self, inner));
                }
            }
            _ => {}
        }
        visit::visit_pat(self, pattern);
    }
}
