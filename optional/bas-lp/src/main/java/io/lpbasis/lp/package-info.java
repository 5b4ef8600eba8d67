/** What the two LP grammars share: the base of their lexers, the model builder, and the test that tells them apart. */
package io.lpbasis.lp;
