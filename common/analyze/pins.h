// Finds the columns that keep a relation to the rows of one batch.
//
// In `UPDATE posts ... WHERE EXISTS (SELECT FROM likes WHERE likes.post_id = posts.id) AND :batch`, the only
// likes that matter have a post_id which is the id of a post in the batch. So likes.post_id is pinned to
// "id".
#pragma once

#include "analyze/model.h"

// Sets the `pins` of each attribute, once the marks have their relations. Pins that some attributes
// have already are passed on too.
void pins_make(struct scope *scope, const struct analysis *analysis);
