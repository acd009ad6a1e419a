/** One submission's report as JSON, HTML, Markdown, XML and terminal text. */
@NullMarked
package kata.app.report;

import org.jspecify.annotations.NullMarked;
