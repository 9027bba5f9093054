import { Component, type ReactNode } from 'react';
import { Failure } from '../parts/Loaded';
import { t } from '../texts';

/** Catches a screen that cannot be shown, mostly because an update has replaced its script. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return <Failure error={new Error(t.errors.screen)} retry={() => window.location.reload()} />;
  }
}
