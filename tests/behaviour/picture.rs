use std::fmt;

use kt_cadeque::Cadeque;
use support::Unchunked;

#[test]
fn shared_parts_are_drawn_once_and_marked() {
    let old = (0..20).collect::<Unchunked<u32>>() + (20..40).collect::<Unchunked<u32>>();
    let picture = Unchunked::dot_versions(&[("old", &old), ("new", &old.concat(&old).pushed_back(40))]);
    assert_eq!(picture.matches("bgcolor=\"white\"").count(), 41);
    for part in ["Left leaf", "Right body", "Big", "#ffc98a", "penwidth=2", "dashed", "hole"] {
        assert!(picture.contains(part), "no {part} in {picture}");
    }
}

#[test]
fn a_chunk_shows_what_the_versions_see_of_it() {
    let whole = Cadeque::from([1, 2, 3]);
    assert!(whole.take(2).dot().contains(">1 2<"));
    let picture = Cadeque::dot_versions(&[("first", &whole.take(2)), ("last", &whole.skip(1))]);
    assert!(picture.matches(">2</td>").count() == 2 && picture.contains(">1 2 3<"), "{picture}");
    assert!(Cadeque::dot_versions(&[("first", &whole.take(1)), ("last", &whole.skip(2))]).contains(">1 ... 3<"));
}

#[test]
fn text_stays_text() {
    struct Raw(&'static str);
    impl fmt::Debug for Raw {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str(self.0)
        }
    }
    let hostile = "</td>>]; \"&\\N\n";
    let picture = Cadeque::dot_versions(&[(hostile, &Cadeque::from([&Raw(hostile)]))]);
    assert_eq!(picture.matches(r"&lt;/td&gt;&gt;&#93;; &quot;&amp;\\N\\u{a}").count(), 2);
}
