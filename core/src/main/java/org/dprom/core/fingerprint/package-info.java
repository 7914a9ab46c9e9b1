/** The fixed forms by which stored models and results name their inputs. */
@NullMarked
package org.dprom.core.fingerprint;

import org.jspecify.annotations.NullMarked;
