/** Deploys the verticles. */
@NullMarked
package dev.broadsheet.launcher.server;

import org.jspecify.annotations.NullMarked;
