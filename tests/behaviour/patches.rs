use fastrand::Rng;
use kt_cadeque::{Cadeque, Error, Patch, PatchError, cadeque};
use serde::{Deserialize, Serialize};
use support::allocations::{counted, rationed, refusing_one};
use support::checker::check;
use support::scenario::Scenario;
use support::sizes::{IS_FULL, scaled};
use support::{SmallChunks, Unchunked};

type Numbers = Patch<Cadeque<u64>>;

/// What users have stored must open in every later release, so these files never change.
#[test]
fn the_fixtures_load() {
    let (json, bytes) = (include_str!("fixtures/patch.json").trim(), include_bytes!("fixtures/patch.postcard"));
    let patch: Numbers = serde_json::from_str(json).unwrap();
    assert_eq!(cadeque![1, 300, 70_000].patched(&patch).unwrap(), [1, 9, 8, 70_000, 5]);
    assert_eq!(postcard::from_bytes::<Numbers>(bytes).unwrap(), patch);
    assert_eq!(
        (serde_json::to_string(&patch).unwrap(), postcard::to_allocvec(&patch).unwrap()),
        (json.into(), bytes.into())
    );
    assert!(std::fs::read_to_string("../docs/format.md").is_ok_and(|page| page.contains(json)) || !IS_FULL);
}

#[test]
fn a_patch_makes_the_new_version_in_any_type() {
    let (mut rng, mut scenario) = (Rng::with_seed(1), Scenario::new(2000, 40));
    for _ in 0..scaled(600) {
        let old: SmallChunks<u32> = scenario.versions[rng.usize(..8)].0.clone();
        let target = scenario.step(&mut rng);
        let new = &scenario.versions[target].0;
        let (patch, other) = (old.patch_to(new), old.iter().copied().collect::<Unchunked<u32>>());
        let patched = old.patched(&patch).unwrap();
        check(&patched);
        assert!(patched == *new && patch.is_empty() == (old == *new));
        assert_eq!((patch.old_len(), patch.new_len()), (old.len(), new.len()));
        let loaded = postcard::from_bytes(&postcard::to_allocvec(&patch).unwrap()).unwrap();
        assert!(other.patched(&loaded).unwrap().iter().eq(new));
    }
}

#[test]
fn it_shares_with_both_versions() {
    let old: Cadeque<u64> = (0..100_000).collect();
    let new = old.take(500) + (0..50_000).rev().collect::<Cadeque<u64>>() + old.skip(500).update(70_000, 0);
    let (patched, made) = counted(|| old.patched(&old.patch_to(&new)).unwrap());
    assert!(patched == new && made.net_bytes < 30_000, "{made:?}");
}

#[test]
fn the_longest_version_can_grow_at_one_place_and_shrink_at_another() {
    let json = format!(r#"{{"format":3,"old_len":{0},"new_len":{0},"edits":[[5,0,[7]],[9,1,[]]]}}"#, usize::MAX);
    let patched = cadeque![0u64; usize::MAX].patched(&serde_json::from_str(&json).unwrap()).unwrap();
    assert_eq!((patched.len(), patched[5]), (usize::MAX, 7));
}

#[test]
fn it_works_in_each_of_serdes_wrappers() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Tagged {
        Alone(Numbers),
        Flat {
            author: String,
            #[serde(flatten)]
            patch: Numbers,
        },
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Untagged {
        Number(u8),
        Patch(Numbers),
        Many(Vec<Tagged>),
    }
    let patch = || cadeque![1, 2].patch_to(&cadeque![1, 3]);
    let many = vec![Tagged::Alone(patch()), Tagged::Flat { author: "a".into(), patch: patch() }];
    for wrapped in [Untagged::Patch(patch()), Untagged::Many(many)] {
        assert_eq!(serde_json::from_value::<Untagged>(serde_json::to_value(&wrapped).unwrap()).unwrap(), wrapped);
    }
}

#[test]
fn a_damaged_patch_gets_an_error_with_the_cause() {
    for (json, cause) in [
        ("7", "expected a patch"),
        (r#"{"format":4,"edits":"of another form"}"#, "the patch has format 4, and only 3 is known"),
        ("[2,[]]", "the patch has format 2"),
        (r#"{"old_len":0,"new_len":0,"edits":[]}"#, "missing field `format`"),
        (r#"{"format":3,"old_len":0,"new_len":0}"#, "missing field `edits`"),
        (r#"{"format":3,"old_len":0,"old_len":0}"#, "duplicate field `old_len`"),
        ("[3,2,2,[[1,0,[]],[1,1,[5]]]]", "edit 2 ends past the length, 2"),
        ("[3,2,2,[[1,18446744073709551615,[]]]]", "edit 1 ends past the length, 2"),
        ("[3,2,2,[[1,1,[]]]]", "it gives a length of 1, not 2"),
    ] {
        let error = serde_json::from_str::<Numbers>(json).expect_err(json).to_string();
        assert!(error.contains(cause), "{json}: {error}");
    }
    let refusal = cadeque![1u64].patched(&cadeque![].patch_to(&cadeque![1])).unwrap_err();
    assert_eq!(refusal.to_string(), "the patch was made for a version of 0 elements, and this one has 1");
}

#[test]
fn whichever_allocation_fails_it_is_an_error() {
    let old: SmallChunks<u32> = (0..300).collect();
    let new = old.slice(3..100) + (0..40).collect::<SmallChunks<u32>>() + old.skip(150).pushed_back(9);
    let patch = old.patch_to(&new);
    let refusals = (0..).map_while(|granted| rationed(granted, || old.patched(&patch)).err());
    assert!(refusals.inspect(|&refusal| assert_eq!(refusal, PatchError::Refused(Error::OutOfMemory))).count() > 5);
    // One refusal alone must not give a wrong result either.
    for granted in 0..counted(|| old.patched(&patch)).1.allocations {
        let outcome = refusing_one(granted, || old.patched(&patch)).unwrap();
        assert!(outcome == Ok(new.clone()) || outcome == Err(PatchError::Refused(Error::OutOfMemory)));
    }
    assert!(old.iter().copied().eq(0..300));
}
