/** The values that a lab's tests speak in: texts, folder trees and stage names. Public API; imports nothing of ours. */
@NullMarked
package kata.harness.data;

import org.jspecify.annotations.NullMarked;
