//! The tables of methods on the pages of the ready-made types. A test holds them to the methods that exist.

/// What everyone uses.
macro_rules! common_methods {
    () => {
        "
# Methods

Each name leads to its cost and an example, on the page of [`Sequence`].

| To | Use |
|---|---|
| Make and measure | [`new`](Sequence::new), `from`, `collect`, [`len`](Sequence::len), [`is_empty`](Sequence::is_empty), \
  [`is_full`](Sequence::is_full) |
| Take a snapshot | `clone` |
| Add at an end | [`push_back`](Sequence::push_back), [`push_front`](Sequence::push_front), `extend` |
| Remove at an end | [`pop_front`](Sequence::pop_front), [`pop_back`](Sequence::pop_back), [`clear`](Sequence::clear) |
| Read | `q[index]`, [`get`](Sequence::get), [`front`](Sequence::front), [`back`](Sequence::back), \
  [`first`](Sequence::first), [`last`](Sequence::last) |
| Iterate | [`iter`](Sequence::iter), [`iter_mut`](Sequence::iter_mut), `into_iter`, [`range`](Sequence::range), \
  [`range_mut`](Sequence::range_mut), [`to_vec`](Sequence::to_vec) |"
    };
}

/// What a `Deque` lacks.
macro_rules! concatenating_methods {
    () => {
        "\
| Concatenate | [`append`](Sequence::append), [`concat`](Sequence::concat), `+`, [`try_append`](Sequence::try_append), \
  [`try_concat`](Sequence::try_concat), [`from_elem`](Sequence::from_elem) |
| Edit in the middle | [`insert`](Sequence::insert), [`remove`](Sequence::remove), \
  [`replace_range`](Sequence::replace_range), [`splice`](Sequence::splice), [`drain`](Sequence::drain), \
  [`insert_mut`](Sequence::insert_mut), [`try_insert`](Sequence::try_insert) |
| Store a difference | [`patch_to`](Sequence::patch_to), [`patched`](Sequence::patched) |
| Rotate | [`rotate_left`](Sequence::rotate_left), [`rotate_right`](Sequence::rotate_right) |
| Keep sorted | [`insert_ord`](Sequence::insert_ord), [`insert_ord_by`](Sequence::insert_ord_by), \
  [`insert_ord_by_key`](Sequence::insert_ord_by_key) |"
    };
}

/// The rest. Those that need a further feature have no link, since they may not be there.
macro_rules! other_methods {
    () => {
        "\
| Get a new version, and keep this one | [`pushed_back`](Sequence::pushed_back), [`pushed_front`](Sequence::pushed_front), \
  [`popped_front`](Sequence::popped_front), [`popped_back`](Sequence::popped_back), [`update`](Sequence::update) |
| Cut | [`split_off`](Sequence::split_off), [`split_at`](Sequence::split_at), [`slice`](Sequence::slice), \
  [`take`](Sequence::take), [`skip`](Sequence::skip), [`truncate`](Sequence::truncate), \
  [`truncate_front`](Sequence::truncate_front) |
| Compare versions | [`diff`](Sequence::diff), [`common_prefix_len`](Sequence::common_prefix_len), \
  [`common_suffix_len`](Sequence::common_suffix_len), [`ptr_eq`](Sequence::ptr_eq) |
| Write in place | [`set`](Sequence::set), [`get_mut`](Sequence::get_mut), [`front_mut`](Sequence::front_mut), \
  [`back_mut`](Sequence::back_mut), [`first_mut`](Sequence::first_mut), [`last_mut`](Sequence::last_mut) |
| Add more | [`extend_from_slice`](Sequence::extend_from_slice), [`extend_front`](Sequence::extend_front), \
  [`prepend`](Sequence::prepend), [`extend_from_within`](Sequence::extend_from_within), [`resize`](Sequence::resize), \
  [`resize_with`](Sequence::resize_with), [`push_back_mut`](Sequence::push_back_mut), \
  [`push_front_mut`](Sequence::push_front_mut), [`unit`](Sequence::unit) |
| Filter | [`retain`](Sequence::retain), [`retain_mut`](Sequence::retain_mut), [`extract_if`](Sequence::extract_if), \
  [`pop_front_if`](Sequence::pop_front_if), [`pop_back_if`](Sequence::pop_back_if) |
| Search | [`contains`](Sequence::contains), [`index_of`](Sequence::index_of), \
  [`binary_search`](Sequence::binary_search), [`binary_search_by`](Sequence::binary_search_by), \
  [`binary_search_by_key`](Sequence::binary_search_by_key), [`partition_point`](Sequence::partition_point) |
| Sort | [`sort`](Sequence::sort), [`sort_by`](Sequence::sort_by), [`sort_by_key`](Sequence::sort_by_key), \
  [`sort_unstable`](Sequence::sort_unstable), [`sort_unstable_by`](Sequence::sort_unstable_by), \
  [`sort_unstable_by_key`](Sequence::sort_unstable_by_key) |
| Rearrange | [`reverse`](Sequence::reverse), [`swap`](Sequence::swap), \
  [`swap_remove_front`](Sequence::swap_remove_front), [`swap_remove_back`](Sequence::swap_remove_back) |
| Reach many neighbours quickly | [`chunks`](Sequence::chunks), [`chunks_mut`](Sequence::chunks_mut), \
  [`chunks_in`](Sequence::chunks_in), [`chunk_at`](Sequence::chunk_at), [`cursor`](Sequence::cursor), [`cursor_mut`](Sequence::cursor_mut) |
| Handle a lack of memory or of time | [`try_push_back`](Sequence::try_push_back), \
  [`try_push_front`](Sequence::try_push_front), [`try_pop_front`](Sequence::try_pop_front), \
  [`try_pop_back`](Sequence::try_pop_back), [`try_from_slice`](Sequence::try_from_slice), \
  [`try_extend_from_slice`](Sequence::try_extend_from_slice), [`try_resize`](Sequence::try_resize), \
  [`try_truncate`](Sequence::try_truncate), [`try_split_off`](Sequence::try_split_off), \
  [`try_slice`](Sequence::try_slice), [`try_get_mut`](Sequence::try_get_mut), [`dispose`](Sequence::dispose) |
| Draw the structure | [`dot`](Sequence::dot), [`dot_versions`](Sequence::dot_versions) |
| Read bytes, with the feature `std` | `reader` |
| Write in parallel, with the feature `rayon` | `par_iter_mut` |"
    };
}
