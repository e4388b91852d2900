//! `with_sharing`.

use std::cell::{Cell, RefCell};

use fastrand::Rng;
use kt_cadeque::{Cadeque, Catenable, Policy, Sequence, cadeque, with_sharing};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use support::allocations::{counted, rationed, within};
use support::checker::check;
use support::scenario::Scenario;
use support::sizes::{IS_FULL, scaled, sized};
use support::{SmallChunks, Unchunked};

#[derive(Serialize, Deserialize)]
#[serde(bound(serialize = "T: Serialize", deserialize = "T: DeserializeOwned + Clone"))]
struct History<T, S: Catenable<M>, M: Policy>(#[serde(with = "with_sharing")] Vec<Sequence<T, S, M>>);

type Numbers = History<u64, cadeque::Spine, cadeque::ThisPolicy>;

/// Returns the size in postcard.
fn round_trip<T, S: Catenable<M>, M: Policy>(versions: Vec<Sequence<T, S, M>>) -> usize
where
    T: Serialize + DeserializeOwned + Clone + PartialEq,
{
    let history = History(versions);
    let bytes = postcard::to_allocvec(&history).unwrap();
    let loaded: History<T, S, M> = postcard::from_bytes(&bytes).unwrap();
    assert!(loaded.0 == history.0);
    loaded.0.iter().step_by(7).for_each(|version| _ = check(version));
    bytes.len()
}

/// What users have stored must open in every later release, so these files never change.
#[test]
fn the_fixtures_load() {
    let (json, bytes) = (include_str!("fixtures/history.json"), include_bytes!("fixtures/history.postcard"));
    let versions: [&[u64]; 4] = [&[1, 300, 70_000], &[1, 9, 70_000], &[], &[1, 300, 70_000, 1, 300, 70_000, 9]];
    assert_eq!(serde_json::from_str::<Numbers>(json).unwrap().0, versions);
    assert_eq!(postcard::from_bytes::<Numbers>(bytes).unwrap().0, versions);
    assert!(std::fs::read_to_string("../docs/format.md").is_ok_and(|page| page.contains(json.trim())) || !IS_FULL);
    // Another layout of nodes reads the same file.
    assert_eq!(
        serde_json::from_str::<History<u32, _, _>>(json).map(|it| it.0[3].clone()).ok(),
        Some(Unchunked::from([1, 300, 70_000, 1, 300, 70_000, 9]))
    );
}

fn branching<S: Catenable<M>, M: Policy>(_: Sequence<u32, S, M>, longest: usize) {
    for seed in 0..scaled(10) as u64 {
        let (mut rng, mut scenario) = (Rng::with_seed(seed), Scenario::<u32, S, M>::new(longest, 40));
        let mut step = |_| {
            let target = scenario.step(&mut rng);
            scenario.versions[target].0.clone()
        };
        let mut versions: Vec<_> = (0..sized(300)).map(&mut step).collect();
        round_trip(versions.clone());
        rng.shuffle(&mut versions);
        round_trip(versions);
    }
}

#[test]
fn what_was_saved_loads_equal() {
    branching(Unchunked::new(), 1500);
    branching(SmallChunks::new(), 3000);
    round_trip(Vec::<Cadeque<u64>>::new());
}

/// Each version is one insertion away from its parent.
fn tree(count: usize, mut parent: impl FnMut(usize) -> usize) -> Vec<Cadeque<u64>> {
    let (mut versions, mut rng) = (vec![Cadeque::from_iter((0..20_000).map(|number| number % 100))], Rng::with_seed(1));
    for count in 1..count {
        let mut version = versions[parent(count)].clone();
        version.insert(rng.usize(..version.len()), 101);
        versions.push(version);
    }
    versions
}

#[test]
fn an_edit_costs_a_few_bytes_and_the_loaded_versions_share() {
    let (count, mut rng) = (sized(300), Rng::with_seed(1));
    let (line, held) = counted(|| tree(count, |count| count - 1));
    let bytes = postcard::to_allocvec(&History(line.clone())).unwrap();
    let (_loaded, held_again) = counted(|| postcard::from_bytes::<Numbers>(&bytes).unwrap());
    assert!(2 * held_again.net_bytes <= 3 * held.net_bytes, "{held_again:?} {held:?}");

    let mut bushy = tree(count, |count| rng.usize(..count));
    let per_version = |versions| (round_trip(versions) - 20_000) / count;
    let sizes = [line.clone(), line.into_iter().rev().collect(), bushy.clone()].map(per_version);
    rng.shuffle(&mut bushy);
    let shuffled = per_version(bushy);
    assert!(!IS_FULL || (sizes.iter().all(|&size| size <= 30) && shuffled <= 200), "{sizes:?} {shuffled}");
}

#[test]
fn a_value_shares_with_itself() {
    let huge = (10..40).fold(Cadeque::from_iter(0..1024u64), |value, _| value.concat(&value));
    let json = serde_json::to_string(&History(vec![huge.clone(), huge.update(1 << 39, 5000)])).unwrap();
    assert!(json.len() < 1 << 20);
    let (History(loaded), mut rng): (Numbers, _) = (serde_json::from_str(&json).unwrap(), Rng::with_seed(1));
    assert_eq!((loaded[0].len(), loaded[1].len(), loaded[1][1 << 39]), (1 << 40, 1 << 40, 5000));
    for at in (0..sized(1000)).map(|_| rng.usize(..1 << 40)) {
        assert_eq!([loaded[0][at], loaded[1][at]], [at as u64 % 1024; 2]);
    }
}

#[test]
fn equal_elements_that_are_saved_differently_stay_apart() {
    #[derive(Clone, Serialize, Deserialize)]
    enum Value {
        Number(f64),
        Words { first: String, second: Option<String> },
    }
    let words =
        |first: &str, second: Option<&str>| Value::Words { first: first.into(), second: second.map(Into::into) };
    let values =
        [Value::Number(0.0), Value::Number(-0.0), words("ab", None), words("ab", Some("")), words("a", Some("b"))];
    let history = History(values.map(|value| cadeque![Value::Number(1.0), value]).to_vec());
    let json = serde_json::to_string(&history).unwrap();
    let loaded: History<Value, cadeque::Spine, _> = serde_json::from_str(&json).unwrap();
    assert_eq!(serde_json::to_string(&loaded.0).unwrap(), serde_json::to_string(&history.0).unwrap());
    assert_eq!(json.matches("1.0").count(), 1);
}

#[test]
fn a_damaged_file_gets_an_error_with_the_cause() {
    let doublings: String = (0..64).map(|bit| format!(r#",{{"Copy":[0,0,{}]}}"#, 1u64 << bit)).collect();
    for (json, cause) in [
        ("[[1,2],[3]]", "expected the number of a saved history's format"),
        ("{}", "expected a saved history"),
        ("[3,[]]", "the history has format 3, and only 2 is known"),
        ("[2]", "lacks its versions"),
        (r#"[2,[[{"Old":[]}]]]"#, "unknown variant `Old`"),
        (r#"[2,[[{"Copy":[1,0,0]}]]]"#, "version 0 copies from 1 versions back"),
        (r#"[2,[[{"New":[1]},{"Copy":[0,0,2]}]]]"#, "version 0 copies 2 elements at 0 of version 0, which has 1"),
        (r#"[2,[[{"New":[1]}],[{"Copy":[1,18446744073709551615,1]}]]]"#, "version 1 copies 1 elements at"),
        (r#"[2,[[{"Copy":[0,0]}]]]"#, "expected a copy"),
        (r#"[2,[[{"Copy":[0,-1,0]}]]]"#, "expected a number of a copy"),
        (&format!(r#"[2,[[{{"New":[1]}}{doublings}]]]"#), "version 0 is longer than the limit"),
    ] {
        let error = serde_json::from_str::<Numbers>(json).err().expect(json).to_string();
        assert!(error.contains(cause), "{json}: {error}");
    }
}

#[test]
fn any_cut_or_flipped_byte_gives_an_error_or_valid_values() {
    let mut versions = tree(4, |count| count / 2);
    versions.iter_mut().for_each(|version| *version = version.take(40).concat(&version.slice(10..30)));
    let bytes = postcard::to_allocvec(&History(versions)).unwrap();
    for at in 0..bytes.len() {
        assert!(postcard::from_bytes::<Numbers>(&bytes[..at]).is_err());
        for bit in 0..8 {
            let mut damaged = bytes.clone();
            damaged[at] ^= 1 << bit;
            let (loaded, counts) = counted(|| postcard::from_bytes::<Numbers>(&damaged));
            loaded.iter().flat_map(|history| &history.0).for_each(|version| _ = check(version));
            assert!(counts.largest < 4096);
        }
    }
    let claims = postcard::to_allocvec(&(2u8, 1u64 << 60, 1u64 << 60, 0u8, 1u64 << 60, 7u8)).unwrap();
    let (loaded, counts) = rationed(10, || counted(|| postcard::from_bytes::<Numbers>(&claims).err()));
    assert!(loaded == Some(postcard::Error::DeserializeUnexpectedEnd) && counts.largest < 100);
}

#[test]
fn the_limit_is_exact() {
    let load = |json: &str, longest| -> Result<Vec<Cadeque<u64>>, _> {
        with_sharing::deserialize_at_most(&mut serde_json::Deserializer::from_str(json), longest)
    };
    for json in [r#"[2,[[{"New":[1,2,3,4]}]]]"#, r#"[2,[[{"New":[1,2]},{"Copy":[0,0,2]}]]]"#] {
        assert_eq!(load(json, 4).unwrap()[0].len(), 4);
        assert!(load(json, 3).unwrap_err().to_string().contains("longer than the limit of 3"));
    }
}

thread_local! {
    /// The letters that have been written or read, in order.
    static MET: RefCell<Vec<char>> = const { RefCell::new(Vec::new()) };
    static LAST: Cell<i64> = const { Cell::new(0) };
}

/// It is written as itself the first time, and as a number after that.
#[derive(Clone, Debug, PartialEq)]
struct Interned(char);

impl Serialize for Interned {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let known = MET.with_borrow(|met| met.iter().position(|&letter| letter == self.0));
        MET.with_borrow_mut(|met| met.extend(known.is_none().then_some(self.0)));
        known.ok_or(self.0).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Interned {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let read = Result::<usize, char>::deserialize(deserializer)?;
        MET.with_borrow_mut(|met| met.extend(read.err()));
        Ok(Self(read.map_or_else(|letter| letter, |number| MET.with_borrow(|met| met[number]))))
    }
}

#[test]
fn a_serialize_with_side_effects_is_refused_or_saved_right() {
    #[derive(Serialize, Deserialize)]
    struct Exact(#[serde(with = "with_sharing::Uncompared")] Vec<Cadeque<Interned>>);

    let (mut rng, mut refused) = (Rng::with_seed(1), 0);
    let random = (0..sized(300)).map(|_| [(); 2].map(|()| (0..rng.u8(..4)).map(|_| rng.char('a'..='d')).collect()));
    for texts in [["a", "b"], ["db", "bac"]].map(|texts| texts.map(String::from)).into_iter().chain(random) {
        let versions: Vec<Cadeque<Interned>> = texts.iter().map(|text| text.chars().map(Interned).collect()).collect();
        MET.take();
        let saved = serde_json::to_string(&History(versions.clone()));
        MET.take();
        match saved {
            Ok(json) => {
                assert_eq!(serde_json::from_str::<History<_, _, _>>(&json).map(|it| it.0).ok(), Some(versions.clone()))
            }
            Err(error) => refused += usize::from(error.to_string().contains("has side effects")),
        }
        MET.take();
        let json = serde_json::to_string(&Exact(versions.clone())).unwrap();
        MET.take();
        assert_eq!(serde_json::from_str::<Exact>(&json).unwrap().0, versions);
    }
    assert!(refused >= 2);

    /// It is written as its distance from the one before, so even steps look alike.
    #[derive(Clone)]
    struct Step(i64);
    impl Serialize for Step {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            (self.0 - LAST.replace(self.0)).serialize(serializer)
        }
    }
    assert!(serde_json::to_string(&History(vec![cadeque![Step(2), Step(1)], cadeque![Step(3)]])).is_err());
}

#[test]
fn however_little_memory_there_is_loading_gives_an_error() {
    let pushes = std::iter::successors(Some(cadeque![]), |old| Some(old.pushed_back(7))).take(300);
    let edited = tree(12, |count| count / 2).into_iter().map(|version| version.take(3000));
    let versions: Vec<Cadeque<u64>> = pushes.chain(edited).collect();
    let (shared, plain) = (serde_json::to_string(&History(versions.clone())), serde_json::to_string(&versions[305]));
    let (shared, plain) = (shared.unwrap(), plain.unwrap());
    let loads: [&dyn Fn() -> Option<serde_json::Error>; 2] =
        [&|| serde_json::from_str::<Numbers>(&shared).err(), &|| serde_json::from_str::<Cadeque<u64>>(&plain).err()];
    for load in loads {
        let errors = (300..).step_by(if IS_FULL { 499 } else { 9999 }).map_while(|bytes| within(bytes, load));
        assert!(errors.inspect(|error| assert!(error.to_string().starts_with("out of memory"), "{error}")).count() > 1);
    }
}
